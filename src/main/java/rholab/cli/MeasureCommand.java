package rholab.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import rholab.document.Block;
import rholab.files.TextFiles;
import rholab.json.Json;
import rholab.json.Worksheets;
import rholab.method.Evaluation;
import rholab.method.Finding;
import rholab.method.Quantity;
import rholab.method.Result;
import rholab.text.Message;
import rholab.text.Refusal;

@Command(name = "measure")
final class MeasureCommand extends Subcommand {
    private static final int MOST_MEGABYTES = 1;

    @Parameters(paramLabel = "WORKSHEET.json", arity = "1..*")
    private List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        return files.stream().mapToInt(this::measure).max().orElse(Commands.DONE);
    }

    private int measure(Path file) {
        int failure = Commands.WRONG_CALL;
        try {
            ObjectNode tree = Json.parse(TextFiles.read(file, MOST_MEGABYTES));
            failure = Commands.FAILED;
            Evaluation evaluation = Worksheets.read(tree).evaluate();
            if (evaluation.status() == Evaluation.Status.REFUSED) {
                throw Refusal.of(
                        "cli.refused",
                        evaluation.findings().stream()
                                .filter(Finding::blocks)
                                .map(finding -> Message.of("json.inField", finding.field(), finding.message()))
                                .toList());
            }
            root().answer(() -> Worksheets.answer(evaluation, root().language()), () -> describe(file, evaluation));
            return Commands.DONE;
        } catch (Refusal refusal) {
            root().refuse(Message.of("finding.atField", file, refusal.reason()));
            return failure;
        }
    }

    private static List<Object> describe(Path file, Evaluation evaluation) {
        List<Object> lines = new ArrayList<>(List.of(new Block.Fact(file, evaluation.status())));
        evaluation
                .table()
                .forEach(row -> lines.add(new Block.Fact(
                        row.first().label(), List.copyOf(row.values().values()))));
        if (evaluation.comparison() != null) {
            evaluation.comparison().checks().forEach(check -> lines.add(check.describe()));
        }
        evaluation.findings().forEach(finding -> lines.add(new Block.Fact(finding.severity(), finding.message())));
        Result result = evaluation.result();
        if (result != null) {
            lines.addAll(new LinkedHashSet<>(List.of(result.headline(20), result.headline(15))));
            Stream.of(20, 15)
                    .filter(at -> result.leads() != null && !result.leading(at).equals(Optional.of(at)))
                    .forEach(at -> result.at(at)
                            .ifPresent(density -> lines.add(new Block.Fact(Message.of("figure.at", at), density))));
            if (result.reduced() != null) {
                lines.add(Message.of(
                        "protocol.edition",
                        result.reduced().edition(),
                        result.reduced().group()));
                Stream.ofNullable(result.reduced().rhoAtVolume())
                        .forEach(density -> lines.add(new Block.Fact(Quantity.RESULT_VOLUME, density)));
            }
        }
        return lines;
    }
}
