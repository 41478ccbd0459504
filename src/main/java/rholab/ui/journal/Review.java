package rholab.ui.journal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.app.life.Preview;
import rholab.lab.Assessment;
import rholab.lab.Fields;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.Notebook;
import rholab.lab.State;
import rholab.lab.site.Tonnage;
import rholab.method.Finding;
import rholab.method.Result;
import rholab.protocol.History;
import rholab.protocol.ResultFacts;
import rholab.protocol.StudyContent;
import rholab.text.Message;
import rholab.text.Words;
import rholab.ui.kit.Notes;
import rholab.ui.kit.Tone;

/**
 * What a signer must see of one record, without any control.
 *
 * @param notes the verdict, the waybill, the deviations and the changed readings
 * @param questions those that the performer has to acknowledge
 */
@Internal
public record Review(
        Preview shown, List<Object> title, Object result, List<Notes.Note> notes, List<Message> questions) {
    public static Review of(Preview shown, Instant now) {
        Measurement measurement = shown.measurement();
        Assessment assessment = Assessment.of(measurement, now);
        Material material = measurement.basis().material();
        List<Notes.Note> notes = new ArrayList<>();
        assessment.result().ifPresent(result -> notes.addAll(verdicts(measurement, result)));
        assessment
                .messages(Finding.Severity.WARNING)
                .forEach(deviation ->
                        notes.add(new Notes.Note(Tone.WARNING, Message.of("review.deviation", deviation))));
        notes.addAll(Notes.all(Tone.ERROR, shown.cautions()));
        assessment
                .result()
                .flatMap(result -> Tonnage.of(measurement, result))
                .ifPresent(tonnage -> notes.add(
                        new Notes.Note(Tone.INFO, Message.of("review.tonnes", tonnage.volume(), tonnage.tonnes()))));
        int changes = History.of(measurement.notebook(), false).size();
        if (changes > 0) {
            notes.add(new Notes.Note(Tone.INFO, Message.of("review.changes", changes)));
        }
        // A change by someone who did not start the test is spelt out, since its signer may never have seen it.
        List<Notebook.Change> byOthers = measurement.notebook().changes().stream()
                .filter(change ->
                        change.stamp().operator() != measurement.created().operator())
                .toList();
        History.of(new Notebook(Map.of(), byOthers, List.of()), false)
                .forEach(change -> notes.add(new Notes.Note(Tone.WARNING, change)));
        measurement.life().replaces().forEach(old -> notes.add(new Notes.Note(Tone.WARNING, old.describe())));
        Object result = assessment.outcome() instanceof Assessment.Reporting reporting
                ? reporting.report().headline()
                : assessment.outcome() instanceof Assessment.Studied studied
                        ? StudyContent.headline(studied.study())
                        : assessment
                                .result()
                                .<Object>map(found ->
                                        found.headline(measurement.basis().leadingTemperature()))
                                .orElse("");
        List<Object> title = Stream.<Object>of(
                        Optional.ofNullable(measurement.life().signing())
                                .<Object>map(signing -> Message.of("review.number", signing.label()))
                                .orElse(""),
                        Words.shorten(measurement.subject()),
                        Words.shorten(measurement.text(Fields.PLACE)),
                        material == null ? "" : Words.shorten(material.name()),
                        measurement.kind().isTest() ? "" : measurement.kind())
                .filter(part -> !part.equals(""))
                .distinct()
                .toList();
        return new Review(
                shown,
                title,
                result,
                notes.stream()
                        .map(note -> new Notes.Note(
                                note.tone(), measurement.standard().citations().in(note.text())))
                        .toList(),
                shown.questions(now));
    }

    /** Conformity to the product's limits, and agreement with the waybill. */
    public static List<Notes.Note> verdicts(Measurement measurement, Result result) {
        Material material = Objects.requireNonNull(measurement.basis().material());
        List<Message> lines = material.verdicts(result);
        return Stream.concat(
                        material
                                .conformity(result)
                                .map(conformity -> new Notes.Note(
                                        Marks.of(conformity),
                                        withJudged(material, result, lines.get(lines.size() - 1))))
                                .stream(),
                        ResultFacts.againstWaybill(measurement, result).stream()
                                .map(line -> new Notes.Note(
                                        line.key().equals("waybill.beyond") ? Tone.ERROR : Tone.INFO, line)))
                .toList();
    }

    /** The limit may be set for the density that does not lead. */
    private static Message withJudged(Material material, Result result, Message verdict) {
        int at = Objects.requireNonNull(material.limits()).temperature();
        return result.at(at)
                .map(density -> Message.of("review.judged", Message.of("result.plain", at, density), verdict))
                .orElse(verdict);
    }

    /** Only a draft's questions are still to be answered. */
    boolean isQuestioned() {
        return !questions.isEmpty() && shown.measurement().life().state() == State.DRAFT;
    }

    List<Notes.Note> withQuestions() {
        return Stream.concat(notes.stream(), Notes.all(Tone.WARNING, questions).stream())
                .toList();
    }
}
