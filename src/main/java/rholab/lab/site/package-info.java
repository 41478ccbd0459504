/** Where samples come from and go to, what is expected of them, and what they weigh. */
@NullMarked
package rholab.lab.site;

import org.jspecify.annotations.NullMarked;
