/** A delivery's mass against its waybill. */
@NullMarked
package rholab.method.mass;

import org.jspecify.annotations.NullMarked;
