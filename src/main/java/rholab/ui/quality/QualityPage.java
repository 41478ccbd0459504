package rholab.ui.quality;

import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;
import rholab.lab.Filter;
import rholab.lab.Kind;
import rholab.lab.Summary;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Listing;
import rholab.ui.kit.Loaded;

/** The quality section's tabs. */
public final class QualityPage {
    private static final int SHOWN = 200;

    private QualityPage() {}

    public static Node build(Desk desk) {
        return desk.tabs(
                false,
                List.of(
                        Kit.tab("quality.charts", () -> ChartsPane.build(desk)),
                        Kit.tab("quality.laboratories", () -> LaboratoriesPane.build(desk)),
                        Kit.tab("quality.studies", () -> studies(desk))));
    }

    private static Node studies(Desk desk) {
        return Loaded.from(
                desk,
                () -> desk.workspace().measurements().latest(Filter.of(Kind.STUDY, null), SHOWN),
                (studies, reload) -> Kit.page(
                        Kit.row(
                                desk.line("quality.studiesAbout", "muted"),
                                Kit.spacer(),
                                desk.button(
                                        "quality.newStudy",
                                        Feather.PLUS,
                                        () -> desk.go().start(Kind.STUDY, Map.of(), null),
                                        "primary")),
                        Kit.grow(new Listing<Summary>(desk, "studies", "quality.noStudies")
                                .column("journal.number", 50, Summary::number)
                                .column("journal.date", 90, Summary::date)
                                .column("field.subject", 300, Summary::subject)
                                .column("field.material", 150, Summary::material)
                                .column("journal.state", 130, Summary::state)
                                .fill(studies)
                                .onOpen(line -> desk.go().open(line.id())))));
    }
}
