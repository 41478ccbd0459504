/** Control charts, the comparison of two laboratories, and error studies. */
@NullMarked
package rholab.ui.quality;

import org.jspecify.annotations.NullMarked;
