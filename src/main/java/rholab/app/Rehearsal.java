package rholab.app;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rholab.conversion.DensityUnit;
import rholab.conversion.Glass;
import rholab.conversion.Product;
import rholab.document.PdfPages;
import rholab.document.PdfReport;
import rholab.document.Report;
import rholab.json.Json;
import rholab.lab.Assessment;
import rholab.lab.Basis;
import rholab.lab.Certificate;
import rholab.lab.Entry;
import rholab.lab.Fields;
import rholab.lab.Instrument;
import rholab.lab.InstrumentType;
import rholab.lab.Kind;
import rholab.lab.Laboratory;
import rholab.lab.Life;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.Notebook;
import rholab.lab.Offers;
import rholab.lab.Rules;
import rholab.lab.Stamp;
import rholab.lab.Summary;
import rholab.lab.Traits;
import rholab.method.Working;
import rholab.protocol.Issue;
import rholab.signing.Authority;
import rholab.signing.PdfSigner;
import rholab.signing.SignedWorkbook;
import rholab.signing.Signer;
import rholab.text.Dates;
import rholab.text.Language;

/** Makes and signs a protocol in memory and throws it away, so that the first real one does not wait for the libraries to load. */
public final class Rehearsal {
    /** Enough for the JIT compiler to take up the busiest code. */
    private static final int ROUNDS = 10;

    private Rehearsal() {}

    public static void run(Language language) {
        Instant now = Instant.now();
        Measurement measurement = sample(now, language);
        Issue issue = new Issue(
                new Laboratory("-", "-", "", true),
                measurement,
                Assessment.of(measurement, now),
                language,
                now,
                Program.line());
        Signer signer = Authority.throwaway(now);
        for (int round = 0; round < ROUNDS; round++) {
            List<String> stamp = Issue.stamp("-", signer.certificate(), now, language);
            Report report = issue.report(stamp);
            // What storing the record would run.
            Json.write(List.of(measurement, Summary.of(measurement, Assessment.of(measurement, now))));
            byte[] pdf = PdfSigner.sign(issue.pdf(report), Issue.PERFORMER, signer, now, PdfReport.stamp(stamp));
            new SignedWorkbook(issue.xlsx(report), null).sign(signer, now);
            if (round == 0) {
                PdfPages.render(pdf, 200, 1);
            }
        }
    }

    private static Measurement sample(Instant now, Language language) {
        LocalDate today = Dates.day(now);
        List<Certificate> certificates = List.of(new Certificate("-", today, today, List.of(), List.of()));
        List<Instrument> instruments = Stream.of(InstrumentType.HYDROMETER, InstrumentType.THERMOMETER)
                .map(type -> new Instrument(
                        1,
                        type,
                        "-",
                        "-",
                        null,
                        Traits.hydrometer(DensityUnit.KG_M3, "0.5", Glass.AT_20),
                        certificates,
                        false))
                .toList();
        Map<String, Entry> entries = new HashMap<>(Offers.after(Kind.HYDROMETER, null, Rules.STANDARD, now, language)
                .entries());
        Map.of(
                        Fields.SAMPLE,
                        "-",
                        Fields.OPAQUE,
                        "true",
                        Fields.ROOM_TEMPERATURE,
                        "20",
                        Fields.ROOM_PRESSURE,
                        "100",
                        Fields.ROOM_HUMIDITY,
                        "50")
                .forEach((field, text) -> entries.put(field, Entry.typed(text, now)));
        for (int portion = 1; portion <= 2; portion++) {
            for (String name : Kind.HYDROMETER.portionFields()) {
                entries.put(Working.field(portion, name), Entry.typed(name.equals("reading") ? "850.0" : "21.0", now));
            }
        }
        Stamp stamp = new Stamp(0, "-", now);
        return new Measurement(
                0,
                Kind.HYDROMETER,
                stamp,
                Notebook.of(entries),
                new Basis(
                        Rules.STANDARD,
                        new Material(1, "-", Product.CRUDE, true, null, false),
                        instruments,
                        null,
                        List.of()),
                Life.DRAFT.sign(new Life.Signing(0, stamp, false, language, "")));
    }
}
