/** What a record rests on, and what follows when that, or the record itself, loses its force. */
@NullMarked
package rholab.app.life;

import org.jspecify.annotations.NullMarked;
