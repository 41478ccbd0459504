/** A shift's work: the registers of points and customers, the bench sheet, and the summary. */
@NullMarked
package rholab.app.shift;

import org.jspecify.annotations.NullMarked;
