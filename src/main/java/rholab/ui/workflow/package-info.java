/** The start page, and the one guided page that serves every kind of task. */
@NullMarked
package rholab.ui.workflow;

import org.jspecify.annotations.NullMarked;
