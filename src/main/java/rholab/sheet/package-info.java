/** Rows of CSV and Excel files, streamed. A cell is a String, a number, or a LocalDateTime. */
@NullMarked
package rholab.sheet;

import org.jspecify.annotations.NullMarked;
