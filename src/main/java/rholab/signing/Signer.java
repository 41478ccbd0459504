package rholab.signing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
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
        try {
            KeyStore store = KeyStore.getInstance("PKCS12", Algorithm.fullProvider());
            store.load(new ByteArrayInputStream(file), password.toCharArray());
            List<Signer> found = new ArrayList<>();
            for (String alias : Collections.list(store.aliases())) {
                if (store.getKey(alias, password.toCharArray()) instanceof PrivateKey key
                        && store.getCertificate(alias) != null) {
                    X509Certificate certificate =
                            Certificates.read(store.getCertificate(alias).getEncoded());
                    found.add(new Signer(Algorithm.of(certificate).privateKey(key.getEncoded()), List.of(certificate)));
                }
            }
            if (found.size() != 1) {
                throw Refusal.of("key.count", found.size());
            }
            return proven(found.get(0));
        } catch (GeneralSecurityException | IOException | IllegalArgumentException | IllegalStateException fault) {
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
