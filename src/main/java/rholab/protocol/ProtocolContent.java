package rholab.protocol;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rholab.document.Block;
import rholab.document.Block.Fact;
import rholab.document.Block.Line;
import rholab.document.Block.Style;
import rholab.document.Report;
import rholab.lab.Assessment;
import rholab.lab.Fields;
import rholab.lab.Kind;
import rholab.lab.Laboratory;
import rholab.lab.Life;
import rholab.lab.Measurement;
import rholab.method.Finding;
import rholab.text.Dates;
import rholab.text.Message;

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
        Message name = Message.of(measurement.kind() == Kind.STUDY ? "protocol.study" : "protocol.test");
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
                blocks.stream()
                        .map(block -> block instanceof Line line
                                ? new Line(line.style(), Dates.in(laboratory.timeZone(), line.text()))
                                : block)
                        .toList());
    }

    private List<Fact> sample() {
        List<Fact> facts = new ArrayList<>();
        for (String field : List.of(
                Fields.SUBJECT, Fields.SAMPLE, Fields.CUSTOMER, Fields.MATERIAL, Fields.PLACE, Fields.PARTICIPANTS)) {
            if (field.equals(Fields.MATERIAL)) {
                String name =
                        Objects.requireNonNull(measurement.basis().material()).name();
                facts.add(new Fact(
                        Fields.label(field),
                        measurement.kind().asksOpacity()
                                ? Message.of(
                                        "protocol.material",
                                        name,
                                        Message.of("opaque." + measurement.text(Fields.OPAQUE)))
                                : name));
            } else if (!measurement.text(field).isEmpty()) {
                facts.add(new Fact(Fields.label(field), measurement.text(field)));
            }
        }
        for (String field : measurement.kind().isTest() ? Fields.DATES : List.of(Fields.TESTED)) {
            facts.add(new Fact(Fields.label(field), Dates.parse(measurement.text(field))));
        }
        return facts;
    }

    private void addNotes() {
        issue.assessment()
                .messages(Finding.Severity.REMARK)
                .forEach(remark -> blocks.add(new Line(Style.PLAIN, remark)));
        List<Message> deviations = new ArrayList<>(issue.assessment().messages(Finding.Severity.WARNING));
        blocks.add(new Line(
                Style.HEADING, Message.of(deviations.isEmpty() ? "protocol.noDeviations" : "protocol.deviations")));
        deviations.forEach(deviation -> blocks.add(new Line(Style.PLAIN, Message.of("protocol.item", deviation))));
        blocks.add(new Line(Style.SMALL, CheckedRequirements.of(measurement, issue.assessment())));
        History.of(measurement.notebook(), false).forEach(line -> blocks.add(new Line(Style.SMALL, line)));
        if (!measurement.text(Fields.COMMENT).isEmpty()) {
            blocks.add(new Line(Style.PLAIN, Message.of("protocol.comment", measurement.text(Fields.COMMENT))));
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
        blocks.add(new Block.Signatures(places));
        if (signing != null && signing.approvalRequired()) {
            blocks.add(new Line(Style.SMALL, Message.of("protocol.needsApproval")));
        }
        blocks.add(new Line(Style.SMALL, Message.of("protocol.scope")));
        blocks.add(new Line(Style.SMALL, issue.program()));
        blocks.add(new Line(Style.CENTRED, Message.of("protocol.end")));
    }
}
