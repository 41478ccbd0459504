/** What a technician does at the bench, as data: the actions of Р 50.2.075, and when each applies. */
@NullMarked
package rholab.lab.bench;

import org.jspecify.annotations.NullMarked;
