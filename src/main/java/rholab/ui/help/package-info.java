/** The technician's guide inside the program. */
@NullMarked
package rholab.ui.help;

import org.jspecify.annotations.NullMarked;
