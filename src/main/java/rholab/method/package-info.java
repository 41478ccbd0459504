/** Worksheets and their evaluation. Clause numbers are those of Р 50.2.075-2010 unless another standard is named. */
@NullMarked
package rholab.method;

import org.jspecify.annotations.NullMarked;
