package rholab.ui.workflow;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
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

    private final Label verdict;
    private final Label headline;
    private final Figures facts;
    private final Notes checks;
    private final BandDrawing band;
    private final PlotView plot;
    private final Figures working;
    private final Notes findings;

    ResultPanel(Desk desk) {
        super(9);
        this.desk = desk;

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

    void show(WorkflowModel draft) {
        Outcome outcome = Outcome.of(draft.measurement(), draft.assessment(), desk.language());
        WorkflowNotes notes = new WorkflowNotes(draft);
        Notes.Note said = notes.verdict();
        said.tone().apply(verdict).setText(desk.format(said.text()));
        Kit.shown(headline, outcome.headline() != null).setText(desk.format(outcome.headline()));
        facts.showFacts(outcome.facts());
        checks.show(Stream.concat(notes.account().stream(), outcome.notes().stream())
                .distinct()
                .toList());
        band.show(draft.assessment().comparison().orElse(null));
        plot.show(outcome.plot());
        working.show(outcome.table());
        List<Notes.Note> lines = notes.findings();
        findings.show(
                lines.isEmpty()
                                && outcome.equals(Outcome.NONE)
                                && draft.account().items().isEmpty()
                        ? List.of(new Notes.Note(Tone.INFO, Message.of("verdict.empty")))
                        : lines);
    }
}
