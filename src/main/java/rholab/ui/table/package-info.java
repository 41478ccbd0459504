/** The page of a task that is one table: a delivery, or a combined protocol. */
@NullMarked
package rholab.ui.table;

import org.jspecify.annotations.NullMarked;
