/** What a reader must know of a record: its flags, and the records that it rests on. */
@NullMarked
package rholab.lab.flag;

import org.jspecify.annotations.NullMarked;
