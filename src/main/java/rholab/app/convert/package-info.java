/** The calculator, printed tables and files of readings. None of it needs a journal. */
@NullMarked
package rholab.app.convert;

import org.jspecify.annotations.NullMarked;
