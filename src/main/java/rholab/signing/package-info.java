/** Keys, certificates, and the signing and verifying of bytes. These are not qualified signatures under 63-ФЗ. */
@NullMarked
package rholab.signing;

import org.jspecify.annotations.NullMarked;
