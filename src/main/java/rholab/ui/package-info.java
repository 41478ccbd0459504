/** The window: a thin face of the app package, with a subpackage per task. */
@NullMarked
package rholab.ui;

import org.jspecify.annotations.NullMarked;
