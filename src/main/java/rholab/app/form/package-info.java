/** Keeping the form of protocol, its logo and its numbers. */
@NullMarked
package rholab.app.form;

import org.jspecify.annotations.NullMarked;
