/** The one JSON dialect of worksheets, the journal and attachments. */
@NullMarked
package rholab.json;

import org.jspecify.annotations.NullMarked;
