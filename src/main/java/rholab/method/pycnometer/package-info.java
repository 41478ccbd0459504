/** The pycnometer methods, clauses 13–18. Masses are in grams, as weighed in air. */
@NullMarked
package rholab.method.pycnometer;

import org.jspecify.annotations.NullMarked;
