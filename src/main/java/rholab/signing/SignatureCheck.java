package rholab.signing;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What was found of one signature.
 *
 * @param at as the signer's computer stated it
 * @param intact whether the signed bytes are unchanged
 * @param trusted whether its key chains to the trusted certificate, and was valid at the stated time
 */
public record SignatureCheck(String holder, String serial, Instant at, boolean intact, boolean trusted) {
    static SignatureCheck of(
            X509Certificate signer,
            List<X509Certificate> enclosed,
            X509Certificate trusted,
            Instant at,
            boolean intact) {
        Optional<X509Certificate> vouching = Certificates.vouching(signer, enclosed, trusted);
        return new SignatureCheck(
                Certificates.holder(vouching.orElse(signer)),
                Certificates.serial(signer),
                at,
                intact,
                vouching.filter(certificate -> Certificates.isValidAt(certificate, at))
                        .isPresent());
    }
}
