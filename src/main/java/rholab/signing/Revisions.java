package rholab.signing;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** Compares two revisions of a PDF object by object, from the catalog down. */
final class Revisions {
    /** What signing sets in the field that it fills. Its place on the page may not change. */
    private static final Set<COSName> FILLED = Set.of(COSName.V, COSName.AP, COSName.F, COSName.P);

    private final IdentityHashMap<COSBase, COSBase> compared = new IdentityHashMap<>();
    private int filledFields;

    private Revisions() {}

    static boolean differByOneSignature(byte[] earlier, byte[] later) throws IOException {
        try (PDDocument before = Loader.loadPDF(earlier);
                PDDocument after = Loader.loadPDF(later)) {
            Revisions revisions = new Revisions();
            return revisions.same(
                            before.getDocumentCatalog().getCOSObject(),
                            after.getDocumentCatalog().getCOSObject())
                    && revisions.filledFields == 1;
        }
    }

    private boolean same(@Nullable COSBase earlier, @Nullable COSBase later) throws IOException {
        COSBase before = earlier instanceof COSObject reference ? reference.getObject() : earlier;
        COSBase after = later instanceof COSObject reference ? reference.getObject() : later;
        if (before == null || after == null) {
            return before == null && after == null;
        }
        if (before instanceof COSDictionary one && after instanceof COSDictionary other) {
            // A COS dictionary equals only itself, so this asks whether this very pair was met before.
            return other.equals(compared.put(one, other)) || sameDictionary(one, other);
        }
        if (before instanceof COSArray one && after instanceof COSArray other) {
            boolean equal = one.size() == other.size();
            for (int index = 0; equal && index < one.size(); index++) {
                equal = same(one.get(index), other.get(index));
            }
            return equal;
        }
        return (before instanceof COSNumber one && after instanceof COSNumber other)
                ? one.floatValue() == other.floatValue()
                : before.equals(after);
    }

    private boolean sameDictionary(COSDictionary before, COSDictionary after) throws IOException {
        Set<COSName> keys = new HashSet<>(before.keySet());
        keys.addAll(after.keySet());
        if (COSName.SIG.equals(before.getCOSName(COSName.FT))
                && !before.containsKey(COSName.V)
                && after.containsKey(COSName.V)) {
            filledFields++;
            keys.removeAll(FILLED);
        }
        if (COSName.CATALOG.equals(before.getCOSName(COSName.TYPE))) {
            keys.remove(COSName.METADATA);
        }
        for (COSName key : keys) {
            if (!same(before.getItem(key), after.getItem(key))) {
                return false;
            }
        }
        return Arrays.equals(data(before), data(after));
    }

    private static byte[] data(COSDictionary dictionary) throws IOException {
        if (dictionary instanceof COSStream stream) {
            try (InputStream in = stream.createRawInputStream()) {
                return in.readAllBytes();
            }
        }
        return new byte[0];
    }
}
