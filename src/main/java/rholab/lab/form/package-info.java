/** The laboratory's own form of protocol, and its numbers. */
@NullMarked
package rholab.lab.form;

import org.jspecify.annotations.NullMarked;
