/** What the packages' launchers need of the program. */
@NullMarked
package rholab.launch;

import org.jspecify.annotations.NullMarked;
