/** The screens before a login. */
@NullMarked
package rholab.ui.entry;

import org.jspecify.annotations.NullMarked;
