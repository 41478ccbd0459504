package rholab.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import rholab.app.Program;
import rholab.app.SelfTest;
import rholab.document.ReportFiles;
import rholab.json.Json;
import rholab.text.Language;
import rholab.text.Message;

@Command(name = "selftest")
final class SelfTestCommand extends Subcommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT")
    private @Nullable Path output;

    @Override
    public Integer call() {
        Language language = root().language();
        SelfTest test = SelfTest.run(language);
        root().answer(
                        () -> json(test, language),
                        () -> Stream.of(
                                        List.of(
                                                "RhoLab " + Program.version(),
                                                Message.of("program.checksum", Program.checksum())),
                                        test.checks().stream()
                                                .map(check -> Message.of(
                                                        "cli.check",
                                                        check.name(),
                                                        check.expected(),
                                                        check.obtained(),
                                                        Message.of(
                                                                check.passed()
                                                                        ? "selftest.agrees"
                                                                        : "selftest.differs")))
                                                .toList(),
                                        List.of(test.verdict()))
                                .flatMap(List::stream)
                                .toList());
        if (output != null) {
            ReportFiles.save(test.report(language), output);
        }
        return test.passed() ? Commands.DONE : Commands.FAILED;
    }

    private static ObjectNode json(SelfTest test, Language language) {
        ObjectNode answer = Json.object()
                .put("passed", test.passed())
                .put("version", Program.version())
                .put("checksum", Program.checksum());
        ArrayNode checks = answer.putArray("checks");
        for (SelfTest.Check check : test.checks()) {
            checks.addObject()
                    .put("name", language.format(check.name()))
                    .put("passed", check.passed())
                    .putPOJO(
                            "expected",
                            check.expected() instanceof BigDecimal number ? number : language.format(check.expected()))
                    .putPOJO(
                            "obtained",
                            check.obtained() instanceof BigDecimal number ? number : language.format(check.obtained()));
        }
        return answer;
    }
}
