package rholab.lab;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import rholab.conversion.Edition;
import rholab.conversion.Glass;
import rholab.method.Finding;
import rholab.method.hydrometer.HydrometerSheet;
import rholab.method.study.Study;
import rholab.method.study.StudySheet;
import rholab.text.Message;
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
            if (study.n() < Study.ADVISED_ROWS) {
                form.report(Finding.warning(Fields.SERIES, Message.of("study.short", study.n(), Study.ADVISED_ROWS)));
            }
            if (!form.isBlank(Fields.OPAQUE)) {
                form.report(againstClause12(study, measurement.notebook().isTicked(Fields.OPAQUE)));
            }
            return new Assessment(form.findings(), 0, new Assessment.Studied(sheet, study));
        } catch (Refusal refusal) {
            form.block(refusal.field(), refusal.reason());
            return new Assessment(form.findings(), 0, null);
        }
    }

    /** The end of А.3.2: Δ against 12.3, and U against 12.4, which sets one limit for all liquids. */
    private static Finding againstClause12(Study study, boolean opaque) {
        BigDecimal delta =
                Objects.requireNonNull(HydrometerSheet.statedPrecision(opaque).delta());
        boolean within = study.delta().compareTo(delta) <= 0
                && study.expandedUncertainty().compareTo(HydrometerSheet.STATED_UNCERTAINTY) <= 0;
        return within
                ? Finding.remark(Message.of("study.within", delta, HydrometerSheet.STATED_UNCERTAINTY))
                : Finding.warning("", Message.of("study.beyond", delta, HydrometerSheet.STATED_UNCERTAINTY));
    }
}
