package rholab.ui.workflow;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import rholab.lab.Assessment;
import rholab.lab.Kind;
import rholab.method.Evaluation;
import rholab.method.Finding;
import rholab.text.Message;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Figures;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Notes;
import rholab.ui.kit.PlotView;
import rholab.ui.kit.Tone;

/** The live result: the verdict, the figures, every correction with its clause, and what is still wrong. */
final class ResultPanel extends VBox {
    private final Desk desk;
    private final Kind kind;
    private final Label verdict;
    private final Label headline;
    private final Figures facts;
    private final Notes checks;
    private final BandDrawing band;
    private final PlotView plot;
    private final Figures working;
    private final Notes findings;

    ResultPanel(Desk desk, Kind kind) {
        super(9);
        this.desk = desk;
        this.kind = kind;
        this.verdict = Kit.named("verdict", desk.label("", "verdict"));
        this.headline = Kit.named("headline", desk.label("", "headline", "fitted"));
        this.facts = Kit.named("facts", new Figures(desk));
        this.checks = Kit.named("checks", new Notes(desk));
        this.band = new BandDrawing(desk);
        this.plot = new PlotView(desk, 220);
        this.working = Kit.named("working", Kit.styled(new Figures(desk), "working"));
        this.findings = Kit.named("findings", new Notes(desk));
        verdict.setMaxWidth(Double.MAX_VALUE);
        getStyleClass().add("inside");
        getChildren().addAll(verdict, headline, facts, checks, band, findings, plot, working);
    }

    void show(Draft draft) {
        Outcome outcome = Outcome.of(draft.measurement(), draft.assessment(), desk.language());
        List<Finding> all = draft.findings();
        Optional<Finding> gravest = all.stream().filter(Finding::blocks).max(Comparator.comparing(Finding::severity));
        if (gravest.isPresent() && gravest.get().severity() == Finding.Severity.BLOCKER) {
            say(
                    Tone.ERROR,
                    Assessment.isDrift(gravest.get()) ? Evaluation.Status.REPEAT_PORTION : Evaluation.Status.REFUSED);
        } else if (outcome.alarm() != null) {
            say(Tone.WARNING, outcome.alarm());
        } else if (draft.isReady()) {
            say(
                    Tone.GOOD,
                    kind.isTest()
                            ? Evaluation.Status.ACCEPTED
                            : Message.of(kind.isSigned() ? "verdict.computed" : "verdict.complete"));
        } else {
            say(Tone.INFO, gravest.map(Assessment::explain).orElse(Message.of("verdict.typing")));
        }
        Kit.shown(headline, outcome.headline() != null).setText(desk.format(outcome.headline()));
        facts.showFacts(outcome.facts());
        checks.show(outcome.notes());
        band.show(draft.assessment().comparison().orElse(null));
        plot.show(outcome.plot());
        working.show(outcome.table());
        List<Notes.Note> lines = all.stream()
                .filter(finding ->
                        finding.severity() != Finding.Severity.MISSING && finding.severity() != Finding.Severity.NOTE)
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .map(finding -> new Notes.Note(Tone.of(finding.severity()), Assessment.explain(finding)))
                .distinct()
                .toList();
        findings.show(
                lines.isEmpty() && outcome.equals(Outcome.NONE)
                        ? List.of(new Notes.Note(Tone.INFO, Message.of("verdict.empty")))
                        : lines);
    }

    private void say(Tone tone, Object text) {
        tone.apply(verdict).setText(desk.format(text));
    }
}
