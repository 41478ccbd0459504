package rholab.protocol;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.conversion.Edition;
import rholab.document.Block;
import rholab.document.Block.Fact;
import rholab.document.Block.Line;
import rholab.document.Block.Style;
import rholab.document.Report;
import rholab.lab.Assessment;
import rholab.lab.Fields;
import rholab.lab.Laboratory;
import rholab.lab.Life;
import rholab.lab.Measurement;
import rholab.lab.task.Task;
import rholab.lab.task.TaskField;
import rholab.method.Finding;
import rholab.method.standard.Confirmation;
import rholab.text.Dates;
import rholab.text.Message;
import rholab.text.Named;

/** The frame that ISO/IEC 17025 7.8 asks of every protocol, around a test's or a study's own part. */
final class ProtocolContent {
    private final Issue issue;
    private final Measurement measurement;
    private final Life.@Nullable Signing signing;
    private final List<String> performerStamp;
    private final List<Block> blocks = new ArrayList<>();

    ProtocolContent(Issue issue, List<String> performerStamp) {
        this.issue = issue;
        this.measurement = issue.measurement();
        this.signing = measurement.life().signing();
        this.performerStamp = performerStamp;
    }

    Report report() {
        Laboratory laboratory = issue.laboratory();
        Message name = issue.assessment().outcome() instanceof Assessment.Reporting reporting
                ? reporting.report().title()
                : Message.of(measurement.kind().isTest() ? "protocol.test" : "protocol.study");
        String title = signing == null
                ? issue.language().text("protocol.unnumbered", name)
                : issue.language()
                        .text(
                                "protocol.numbered",
                                name,
                                signing.number(),
                                LocalDate.ofInstant(issue.at(), laboratory.timeZone()));
        blocks.add(new Line(Style.CENTRED, laboratory.name()));
        blocks.add(new Line(
                Style.CENTRED,
                laboratory.accreditation().isEmpty()
                        ? laboratory.address()
                        : Message.of("protocol.accredited", laboratory.address(), laboratory.accreditation())));
        blocks.add(new Line(Style.TITLE, title));
        if (laboratory.demonstration()) {
            blocks.add(new Line(Style.CENTRED, Message.of("protocol.demonstration")));
        }
        measurement.life().replaces().forEach(old -> blocks.add(new Line(Style.PLAIN, old.describe())));
        issue.differences().forEach(difference -> blocks.add(new Line(Style.SMALL, difference)));
        blocks.add(new Block.Facts(sample()));
        if (issue.assessment().outcome() instanceof Assessment.Studied studied) {
            blocks.addAll(StudyContent.blocks(studied, issue.language()));
        } else if (issue.assessment().outcome() instanceof Assessment.Reporting reporting) {
            blocks.addAll(ReportContent.blocks(measurement, reporting.report()));
        } else {
            blocks.addAll(new TestContent(measurement, issue.assessment()).blocks());
        }
        addNotes();
        addEnd();
        String watermark = signing == null
                ? issue.language().text("protocol.draftMark")
                : laboratory.demonstration() ? issue.language().text("protocol.demonstrationMark") : "";
        return new Report(
                title,
                issue.language(),
                issue.at(),
                false,
                watermark,
                blocks.stream().map(this::inContext).toList());
    }

    /** With the laboratory's hours, and the clauses of the record's own standard. */
    private Block inContext(Block block) {
        return block instanceof Line line
                ? new Line(
                        line.style(),
                        measurement
                                .standard()
                                .citations()
                                .in(Dates.in(issue.laboratory().timeZone(), line.text())))
                : block;
    }

    /** The look stands with the product, and the standard with the method. */
    private List<Fact> sample() {
        List<Fact> facts = new ArrayList<>();
        Task task = measurement.kind().task();
        for (TaskField field : Stream.concat(
                        task.description().stream(), Fields.SAMPLING.stream().flatMap(key -> task.field(key).stream()))
                .filter(field -> !measurement.text(field.key()).isEmpty())
                .toList()) {
            Optional<Object> value = switch (field.type()) {
                case TEXT, TIME -> field.shownIn(measurement);
                case CHOICE ->
                    field.shownIn(measurement).filter(unused -> field.key().equals(Fields.LEVEL));
                case DATE -> Optional.of(Dates.parse(measurement.text(field.key())));
                case PRODUCT ->
                    field.shownIn(measurement)
                            .map(name -> measurement.kind().asksOpacity()
                                    ? Message.of(
                                            "protocol.material",
                                            name,
                                            Message.of("opaque." + measurement.text(Fields.OPAQUE)))
                                    : name);
                default -> Optional.empty();
            };
            value.ifPresent(shown -> facts.add(new Fact(field.label(), shown)));
        }
        return facts;
    }

    private void addNotes() {
        issue.assessment()
                .messages(Finding.Severity.REMARK)
                .forEach(remark -> blocks.add(new Line(Style.PLAIN, remark)));
        List<Message> deviations = new ArrayList<>(issue.assessment().messages(Finding.Severity.WARNING));
        List<Message> checked = measurement.kind().task().checked(measurement);
        // A task that checks no method's requirements does not say that it found no deviation from them.
        if (!checked.isEmpty() || !deviations.isEmpty()) {
            blocks.add(new Line(
                    Style.HEADING, Message.of(deviations.isEmpty() ? "protocol.noDeviations" : "protocol.deviations")));
        }
        deviations.forEach(deviation -> blocks.add(new Line(Style.PLAIN, Message.of("protocol.item", deviation))));
        if (!checked.isEmpty()) {
            blocks.add(new Line(Style.SMALL, Message.of("checked.list", checked)));
        }
        addConfirmations();
        History.of(measurement.notebook(), false).forEach(line -> blocks.add(new Line(Style.SMALL, line)));
        if (!measurement.text(Fields.COMMENT).isEmpty()) {
            blocks.add(new Line(Style.PLAIN, Message.of("protocol.comment", measurement.text(Fields.COMMENT))));
        }
    }

    private void addConfirmations() {
        BiConsumer<Object, @Nullable Confirmation> add = (what, confirmation) -> Stream.ofNullable(confirmation)
                .forEach(given -> blocks.add(
                        new Line(Style.SMALL, Message.of("protocol.confirmed", what, given.name(), given.at()))));
        add.accept(measurement.standard().title(), measurement.standard().confirmation());
        if (measurement.standard().own() == null
                && !measurement.standard().departures().isEmpty()) {
            blocks.add(new Line(
                    Style.SMALL,
                    Message.of("protocol.departures", measurement.standard().departures())));
        }
        Named.find(Edition.class, measurement.text(Fields.EDITION))
                .ifPresent(edition -> add.accept(edition, measurement.basis().editionConfirmed()));
        if (signing != null
                && measurement.life().replaces().isEmpty()
                && signing.stamp().operator() != measurement.created().operator()) {
            blocks.add(new Line(
                    Style.SMALL,
                    Message.of(
                            "protocol.startedBy",
                            measurement.created().name(),
                            measurement.created().at())));
        }
    }

    private void addEnd() {
        List<Block.Place> places = new ArrayList<>();
        places.add(new Block.Place(
                signing == null ? "" : Issue.PERFORMER,
                Message.of("protocol.performer"),
                signing == null ? "" : signing.stamp().name(),
                List.copyOf(performerStamp)));
        if (signing != null && signing.approvalRequired()) {
            places.add(new Block.Place(
                    Issue.APPROVER,
                    Message.of("protocol.approver"),
                    "",
                    List.of(Message.of("protocol.secondSignature"))));
        }
        if (issue.assessment().outcome() instanceof Assessment.Reporting reporting) {
            blocks.addAll(ReportContent.parties(measurement, reporting.report()));
        }
        blocks.add(new Block.Signatures(places));
        if (signing != null && signing.approvalRequired()) {
            blocks.add(new Line(Style.SMALL, Message.of("protocol.needsApproval")));
        }
        blocks.add(new Line(
                Style.SMALL, Message.of(measurement.kind().isTest() ? "protocol.scope" : "protocol.reportScope")));
        blocks.add(new Line(Style.SMALL, issue.program()));
        blocks.add(new Line(Style.CENTRED, Message.of("protocol.end")));
    }
}
