/** What a protocol says, and what its files carry besides the page. */
@NullMarked
package rholab.protocol;

import org.jspecify.annotations.NullMarked;
