/** The error study of annex А. */
@NullMarked
package rholab.method.study;

import org.jspecify.annotations.NullMarked;
