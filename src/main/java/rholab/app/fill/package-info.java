/** Putting values on a draft besides those that are typed: what it starts with, what follows from a choice, and the air. */
@NullMarked
package rholab.app.fill;

import org.jspecify.annotations.NullMarked;
