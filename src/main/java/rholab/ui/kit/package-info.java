/** What all screens share: their context, background work, dialogs, forms and pictures. */
@NullMarked
package rholab.ui.kit;

import org.jspecify.annotations.NullMarked;
