/** An in-line densitometer against the laboratory. */
@NullMarked
package rholab.method.inline;

import org.jspecify.annotations.NullMarked;
