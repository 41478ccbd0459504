package rholab.app;

import eu.europa.esig.dss.cms.CMS;
import eu.europa.esig.dss.cms.object.CMSObjectUtils;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.bouncycastle.asn1.ASN1InputStream;

/** Every PDF pads its signatures with zeros. DSS 6.3 hands those on to Bouncy Castle, whose present version refuses them. */
public final class PaddedCms extends CMSObjectUtils {
    @Override
    public CMS parseToCMS(byte[] padded) {
        try (ASN1InputStream in = new ASN1InputStream(padded)) {
            return super.parseToCMS(in.readObject().getEncoded());
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
