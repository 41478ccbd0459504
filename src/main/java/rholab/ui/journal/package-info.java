/** The journal's screens: the list, a protocol, the audit trail and the verifier. */
@NullMarked
package rholab.ui.journal;

import org.jspecify.annotations.NullMarked;
