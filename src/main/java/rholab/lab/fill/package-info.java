/** What may fill each field besides a person, and for how long that holds. */
@NullMarked
package rholab.lab.fill;

import org.jspecify.annotations.NullMarked;
