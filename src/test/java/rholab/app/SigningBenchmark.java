package rholab.app;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.dsig.XMLSignatureException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.poifs.crypt.dsig.SignatureConfig;
import org.apache.poi.poifs.crypt.dsig.SignatureInfo;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import rholab.Stopwatch;
import rholab.document.Block;
import rholab.document.PdfReport;
import rholab.document.Report;
import rholab.files.SafeFiles;
import rholab.lab.Fields;
import rholab.lab.Kind;
import rholab.method.Working;
import rholab.signing.PdfSigner;
import rholab.signing.Signer;
import rholab.text.Language;

/** From an unlocked key to both files stored, against signing a one-line PDF and a one-cell workbook, one after the other. */
public final class SigningBenchmark {
    private SigningBenchmark() {}

    public static void main(String[] arguments) {
        // As Main does.
        System.setProperty("org.apache.xml.security.ignoreLineBreaks", "true");
        Path folder = Path.of(arguments[1]);
        SafeFiles.discard(folder);
        SafeFiles.write(folder.resolve("journal.db"), SafeFiles.read(Path.of(arguments[0], "journal.db"), 100));
        try (Workspace workspace = Workspace.open(new DataFolder(folder), InstantSource.system())) {
            Session session = workspace.logins().logIn(2, Demo.PASSWORD);
            // The window does this after a login, while the technician is at the bench.
            Rehearsal.run(Language.RUSSIAN);
            Signer key = workspace.protocols().unlock(session, Demo.PASSWORD);
            Stopwatch protocol = new Stopwatch();
            Stopwatch trivial = new Stopwatch();
            double first = 0;
            for (int round = 0; round < 41; round++) {
                Map<String, String> entries = new HashMap<>(Map.of(
                        Fields.SAMPLE,
                        "1",
                        Fields.ROOM_TEMPERATURE,
                        "21",
                        Fields.ROOM_PRESSURE,
                        "100",
                        Fields.ROOM_HUMIDITY,
                        "45"));
                IntStream.of(1, 2)
                        .forEach(portion -> Kind.HYDROMETER
                                .portionFields()
                                .forEach(name -> entries.put(
                                        Working.field(portion, name), name.equals("reading") ? "845,3" : "22,5")));
                long id = workspace
                        .measurements()
                        .start(session, Kind.HYDROMETER, Language.RUSSIAN, entries)
                        .id();
                double time = protocol.time(() -> workspace.protocols().sign(session, id, key, Language.RUSSIAN));
                first = round == 0 ? time : first;
                trivial.time(() -> signTrivial(key));
            }
            Stopwatch.compare("a protocol", protocol.median(), "a line and a cell", trivial.median());
            Stopwatch.compare("the first protocol", first, "a later one", protocol.median());
        }
    }

    private static void signTrivial(Signer key) {
        Instant now = Instant.now();
        Report line = Report.plain(
                "",
                Language.RUSSIAN,
                now,
                false,
                List.of(new Block.Signatures(List.of(new Block.Place("only", "Подпись", "", List.of())))));
        PdfSigner.sign(PdfReport.render(line, Map.of()), "only", key, now, canvas -> {});
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new XSSFWorkbook()) {
            workbook.createSheet().createRow(0).createCell(0).setCellValue(1);
            workbook.write(bytes);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        signAsPoiDoes(bytes.toByteArray(), key);
    }

    /** By the library's own call, so that the yardstick does not move with RhoLab's code. */
    private static void signAsPoiDoes(byte[] workbook, Signer key) {
        SignatureConfig config = new SignatureConfig();
        config.setKey(key.key());
        config.setSigningCertificateChain(key.chain());
        config.setIncludeEntireCertificateChain(true);
        try (OPCPackage container = OPCPackage.open(new ByteArrayInputStream(workbook))) {
            SignatureInfo signature = new SignatureInfo();
            signature.setOpcPackage(container);
            signature.setSignatureConfig(config);
            signature.confirmSignature();
            container.save(new ByteArrayOutputStream());
        } catch (IOException | InvalidFormatException | XMLSignatureException | MarshalException fault) {
            throw new IllegalStateException(fault);
        }
    }
}
