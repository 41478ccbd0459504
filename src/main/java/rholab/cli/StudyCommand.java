package rholab.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rholab.app.convert.SeriesFile;
import rholab.conversion.Edition;
import rholab.conversion.Glass;
import rholab.conversion.Product;
import rholab.json.Worksheets;
import rholab.lab.Fields;
import rholab.lab.Series;
import rholab.method.Finding;
import rholab.method.study.Study;
import rholab.method.study.StudySheet;
import rholab.protocol.StudyContent;
import rholab.text.Message;
import rholab.text.Refusal;

@Command(name = "study")
final class StudyCommand extends Subcommand {
    @Parameters(paramLabel = "FILE")
    private @Nullable Path file;

    @Option(names = "--reference-error", paramLabel = "E", required = true)
    private @Nullable BigDecimal referenceError;

    @Option(names = "--hydrometer-error", paramLabel = "E", required = true)
    private @Nullable BigDecimal hydrometerError;

    @Option(names = "--thermometer-error", paramLabel = "E", required = true)
    private @Nullable BigDecimal thermometerError;

    @Option(names = "--beta", paramLabel = "B", required = true)
    private @Nullable BigDecimal beta;

    @Option(names = "--product", paramLabel = "P")
    private @Nullable Product product;

    @Option(names = "--hydrometer", paramLabel = "15|20")
    private @Nullable Glass glass;

    @Option(names = "--standard", paramLabel = "S")
    private Edition edition = Edition.DEFAULT;

    @Option(names = "--opaque", arity = "1", paramLabel = "true|false")
    private @Nullable Boolean opaque;

    @Override
    public Integer call() {
        List<List<BigDecimal>> rows = SeriesFile.read(given(file));
        try {
            Study study = new StudySheet(
                            rows.stream().map(Series::row).toList(),
                            given(referenceError),
                            given(hydrometerError),
                            given(thermometerError),
                            given(beta),
                            product == null || glass == null ? null : new StudySheet.Reducing(product, edition, glass))
                    .evaluate();
            List<Message> remarks =
                    study.remarks(opaque).stream().map(Finding::message).toList();
            root().answer(
                            () -> Worksheets.figures(study).putPOJO("remarks", root().texts(remarks)),
                            () -> Stream.of(
                                            List.of(StudyContent.headline(study)),
                                            StudyContent.figures(study),
                                            StudyContent.findings(study),
                                            remarks)
                                    .flatMap(List::stream)
                                    .toList());
            return Commands.DONE;
        } catch (Refusal refusal) {
            return root().refuse(
                            refusal.field().isEmpty()
                                    ? refusal.reason()
                                    : Message.of("finding.atField", Fields.label(refusal.field()), refusal.reason()));
        }
    }
}
