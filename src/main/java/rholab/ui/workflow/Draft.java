package rholab.ui.workflow;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rholab.lab.Assessment;
import rholab.lab.Entry;
import rholab.lab.Measurement;
import rholab.lab.Notebook;
import rholab.lab.Offers;
import rholab.lab.State;
import rholab.method.Finding;
import rholab.text.Message;
import rholab.text.Words;
import rholab.ui.kit.Desk;

/** A workflow's state, without any control: the stored record, what is being typed over it, and what both come to. */
final class Draft {
    private final Desk desk;
    private final Map<String, String> typed = new HashMap<>();

    /** Fields whose text could not be stored, with the reason. The text stays on the screen. */
    private final Map<String, Message> unsaved = new HashMap<>();

    private Measurement stored;
    private Measurement current;
    private Assessment assessment;
    private int leastPortions;
    private Runnable listener = () -> {};

    Draft(Desk desk, Measurement stored) {
        this.desk = desk;
        this.stored = stored;
        this.current = stored;
        this.assessment = Assessment.of(stored, desk.workspace().now());
    }

    void onChange(Runnable changed) {
        listener = changed;
    }

    Measurement measurement() {
        return current;
    }

    Assessment assessment() {
        return assessment;
    }

    boolean isEditable() {
        return stored.life().state() == State.DRAFT;
    }

    List<Stage> stages() {
        return Stage.of(current, assessment, leastPortions);
    }

    void addPortion() {
        leastPortions = assessment.portions() + 1;
        listener.run();
    }

    /** A keystroke: the result follows at once, and nothing is stored yet. */
    void type(String field, String text) {
        typed.put(field, text);
        unsaved.remove(field);
        update();
    }

    boolean isBeingTyped(String field) {
        return typed.containsKey(field) && !unsaved.containsKey(field);
    }

    String text(String field) {
        return typed.getOrDefault(field, stored.text(field));
    }

    /** Stores a field, and then goes on. */
    void commit(String field, Runnable then) {
        String text = text(field);
        desk.host()
                .work()
                .inTurn(
                        () -> desk.workspace().measurements().enter(desk.session(), stored.id(), field, text),
                        saved -> {
                            typed.remove(field, text);
                            unsaved.remove(field);
                            accept(saved);
                            then.run();
                        },
                        refusal -> {
                            typed.putIfAbsent(field, text);
                            unsaved.put(field, refusal.reason());
                            desk.go().status(Message.of("workflow.notSaved", refusal.reason()));
                            update();
                        });
    }

    void flush() {
        List.copyOf(typed.keySet()).forEach(field -> commit(field, () -> {}));
    }

    /** The record as a service returned it. */
    void accept(Measurement saved) {
        stored = saved;
        desk.go().status(Message.of("workflow.saved", desk.workspace().now()));
        update();
    }

    /** A captured value takes the place of whatever was half typed. */
    void acceptCaptured(String field, Measurement saved) {
        typed.remove(field);
        unsaved.remove(field);
        accept(saved);
    }

    /** The gravest thing to say of a field. */
    Optional<Finding> findingAt(String field) {
        return Optional.ofNullable(unsaved.get(field))
                .map(reason -> Finding.blocker(field, reason))
                .or(() -> assessment.at(field));
    }

    /** Without complaints about a value that is still being typed. */
    List<Finding> findings() {
        return Stream.concat(
                        unsaved.keySet().stream().flatMap(field -> findingAt(field).stream()),
                        assessment.findings().stream().filter(finding -> !isBeingTyped(finding.field())))
                .toList();
    }

    boolean isReady() {
        return assessment.isReady() && unsaved.isEmpty();
    }

    /** Where Enter goes from a field: past what was carried over and is still good. Empty at the last step. */
    Optional<String> after(String field) {
        List<Stage> stages = stages();
        boolean inResult = stages.get(stages.size() - 1).fields().contains(field);
        return stages.stream()
                .filter(stage -> inResult || !stage.name().equals(Stage.RESULT))
                .flatMap(stage -> stage.fields().stream())
                .dropWhile(other -> !other.equals(field))
                .skip(1)
                .filter(next -> !Offers.isSettled(
                                current.notebook(), next, desk.workspace().now().atZone(current.zone()))
                        || findingAt(next).filter(Finding::blocks).isPresent())
                .findFirst();
    }

    /** Whether this move would leave a step whose instrument still needs its calibration or check. */
    boolean waitsForPrerequisite(String from, Optional<String> to) {
        return stages().stream()
                .map(Stage::fields)
                .filter(fields ->
                        fields.contains(from) && to.filter(fields::contains).isEmpty())
                .flatMap(List::stream)
                .anyMatch(field ->
                        findingAt(field).filter(Assessment::needsPrerequisite).isPresent());
    }

    /** The first field, in the order of the work, that stands in the way. */
    Optional<String> firstOpen() {
        return stages().stream()
                .flatMap(stage -> stage.fields().stream())
                .filter(field -> findingAt(field).filter(Finding::blocks).isPresent())
                .findFirst();
    }

    private void update() {
        Instant now = desk.workspace().now();
        Notebook notebook = stored.notebook();
        for (Map.Entry<String, String> entry : typed.entrySet()) {
            notebook = notebook.with(entry.getKey(), Entry.typed(Words.trim(entry.getValue()), now));
        }
        current = typed.isEmpty() || !isEditable() ? stored : stored.with(notebook);
        assessment = Assessment.of(current, now);
        listener.run();
    }
}
