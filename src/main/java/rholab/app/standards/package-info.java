/** Which test standards a laboratory has switched on, confirmed or made its own. */
@NullMarked
package rholab.app.standards;

import org.jspecify.annotations.NullMarked;
