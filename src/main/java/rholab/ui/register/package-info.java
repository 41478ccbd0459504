/** The register of instruments. */
@NullMarked
package rholab.ui.register;

import org.jspecify.annotations.NullMarked;
