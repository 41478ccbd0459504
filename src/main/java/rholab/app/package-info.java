/** The use cases, wired by hand. The rules on who may do what are enforced here and in the lab package. */
@NullMarked
package rholab.app;

import org.jspecify.annotations.NullMarked;
