/** The bench sheet, the shift's summary, and the registers of points and customers. */
@NullMarked
package rholab.ui.shift;

import org.jspecify.annotations.NullMarked;
