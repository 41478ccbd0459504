/** What a record remembers of its own changes, and how a correction differs from its original. */
@NullMarked
package rholab.lab.trace;

import org.jspecify.annotations.NullMarked;
