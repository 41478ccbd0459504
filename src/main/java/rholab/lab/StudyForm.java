package rholab.lab;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import rholab.conversion.Edition;
import rholab.conversion.Glass;
import rholab.method.study.Study;
import rholab.method.study.StudySheet;
import rholab.text.Refusal;

/** Turns the entries of an error study into its sheet, and evaluates that. */
final class StudyForm {
    private StudyForm() {}

    static Assessment assess(Measurement measurement, Form form) {
        form.require(Fields.PARTICIPANTS);
        List<BigDecimal> errors = Stream.of(
                        Fields.REFERENCE_ERROR, Fields.HYDROMETER_ERROR, Fields.THERMOMETER_ERROR, Fields.BETA)
                .filter(form::require)
                .flatMap(field -> Stream.ofNullable(form.optionalNumber(field)))
                .toList();
        List<StudySheet.Row> rows = form.require(Fields.SERIES) ? form.read(Fields.SERIES, Series::parse) : null;
        if (rows == null || errors.size() < 4) {
            return new Assessment(form.findings(), 0, null);
        }
        Material material = measurement.basis().material();
        Glass glass = form.choice(Fields.GLASS, Glass.class);
        Edition edition = Objects.requireNonNullElse(
                form.choice(Fields.EDITION, Edition.class),
                measurement.basis().rules().edition());
        StudySheet sheet = new StudySheet(
                rows,
                errors.get(0),
                errors.get(1),
                errors.get(2),
                errors.get(3),
                material == null || glass == null ? null : new StudySheet.Reducing(material.product(), edition, glass));
        try {
            Study study = sheet.evaluate();
            study.remarks(
                            form.isBlank(Fields.OPAQUE)
                                    ? null
                                    : measurement.notebook().isTicked(Fields.OPAQUE))
                    .forEach(form::report);
            return new Assessment(form.findings(), 0, new Assessment.Studied(sheet, study));
        } catch (Refusal refusal) {
            form.block(refusal.field(), refusal.reason());
            return new Assessment(form.findings(), 0, null);
        }
    }
}
