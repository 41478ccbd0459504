package rholab.signing;

import java.io.IOException;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.time.Instant;
import java.util.List;
import rholab.text.Refusal;

/** An unlocked key with its certificate, which is the first of the chain. */
public record Signer(PrivateKey key, List<X509Certificate> chain) {
    public X509Certificate certificate() {
        return chain.get(0);
    }

    public void requireValidAt(Instant moment) {
        for (X509Certificate certificate : chain) {
            if (!Certificates.isValidAt(certificate, moment)) {
                throw Refusal.of(
                        "key.expired",
                        Certificates.holder(certificate),
                        Certificates.validFrom(certificate),
                        Certificates.validUntil(certificate));
            }
        }
    }

    /** Reads the only key of a PKCS#12 file, and proves that it fits its certificate. */
    public static Signer fromPkcs12(byte[] file, String password) {
        KeyFile read = KeyFile.read(file, password);
        List<X509Certificate> chain = read.chain();
        if (read.keys().size() != 1 || chain.isEmpty()) {
            throw Refusal.of("key.count", chain.isEmpty() ? 0 : read.keys().size());
        }
        // The first two bits are digitalSignature and nonRepudiation (RFC 5280, 4.2.1.3).
        boolean[] uses = chain.get(0).getKeyUsage();
        if (uses != null && !uses[0] && !uses[1]) {
            throw Refusal.of("key.mayNotSign");
        }
        try {
            return proven(
                    new Signer(Algorithm.of(chain.get(0)).privateKey(read.keys().get(0)), chain));
        } catch (IOException | IllegalArgumentException | IllegalStateException fault) {
            throw Refusal.of("key.unreadable").because(fault);
        }
    }

    private static Signer proven(Signer signer) {
        if (signer.key instanceof RSAKey rsa && rsa.getModulus().bitLength() < Authority.OPERATOR_BITS) {
            throw Refusal.of("key.short", Authority.OPERATOR_BITS);
        }
        byte[] sample = {1};
        if (!Cms.verify(Cms.sign(sample, signer, null, null), sample, signer.certificate(), null)
                .get(0)
                .intact()) {
            throw Refusal.of("key.mismatch");
        }
        return signer;
    }

    @Override
    public String toString() {
        return Certificates.holder(certificate());
    }
}
