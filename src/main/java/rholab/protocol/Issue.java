package rholab.protocol;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import rholab.Internal;
import rholab.document.PdfReport;
import rholab.document.Report;
import rholab.document.XlsxReport;
import rholab.lab.Assessment;
import rholab.lab.Laboratory;
import rholab.lab.Measurement;
import rholab.signing.Certificates;
import rholab.text.Language;
import rholab.text.Message;
import rholab.text.Words;

/**
 * Everything that one protocol is made from.
 *
 * @param program the program's name, version and checksum
 * @param differences of a correction from what it replaces
 */
public record Issue(
        Laboratory laboratory,
        Measurement measurement,
        Assessment assessment,
        Language language,
        Instant at,
        Message program,
        List<Message> differences) {
    public static final String PERFORMER = "performer";
    public static final String APPROVER = "approver";

    public Issue(
            Laboratory laboratory,
            Measurement measurement,
            Assessment assessment,
            Language language,
            Instant at,
            Message program) {
        this(laboratory, measurement, assessment, language, at, program, List.of());
    }

    /** The lines of a signature's stamp, in this computer's zone. */
    public static List<String> stamp(String name, X509Certificate certificate, Instant at, Language language) {
        return stamp(name, certificate, at.atZone(ZoneId.systemDefault()), language);
    }

    @Internal
    public static List<String> stamp(String name, X509Certificate certificate, ZonedDateTime at, Language language) {
        return List.of(
                language.text("stamp.signed"),
                language.text("stamp.certificate", Certificates.serial(certificate)),
                language.text("stamp.holder", Words.shortenInside(name, 60)),
                language.text(
                        "stamp.validity",
                        LocalDate.ofInstant(Certificates.validFrom(certificate), at.getZone()),
                        LocalDate.ofInstant(Certificates.validUntil(certificate), at.getZone())),
                language.text("stamp.time", at, at.getOffset().getId().replace("Z", "")));
    }

    /** A draft has no stamp. */
    public Report report(List<String> performerStamp) {
        return new ProtocolContent(this, performerStamp).report();
    }

    public byte[] pdf(Report report) {
        return PdfReport.render(report, Attachments.of(this));
    }

    public byte[] xlsx(Report report) {
        return XlsxReport.render(report, (workbook, styles) -> {
            assessment.evaluation().ifPresent(evaluation -> new LiveSheet(workbook, styles, report).write(evaluation));
            Attachments.hide(this, workbook);
        });
    }

    /** The line that states the result. */
    Message headline() {
        if (assessment.outcome() instanceof Assessment.Reporting reporting) {
            return reporting.report().headline();
        }
        return assessment.outcome() instanceof Assessment.Studied studied
                ? StudyContent.headline(studied.study())
                : assessment.result().orElseThrow().headline(measurement.basis().leadingTemperature());
    }
}
