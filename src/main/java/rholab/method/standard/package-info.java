/** A test standard as one value, and the presets that RhoLab knows. */
@NullMarked
package rholab.method.standard;

import org.jspecify.annotations.NullMarked;
