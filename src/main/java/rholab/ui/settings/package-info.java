/** Settings, people, backups and the self-test. */
@NullMarked
package rholab.ui.settings;

import org.jspecify.annotations.NullMarked;
