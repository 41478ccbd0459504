/** The drawings beside the bench actions. */
@NullMarked
package rholab.ui.bench;

import org.jspecify.annotations.NullMarked;
