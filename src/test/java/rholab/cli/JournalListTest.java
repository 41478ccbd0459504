package rholab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rholab.Checks;
import rholab.app.LabTest;
import rholab.files.TextFiles;
import rholab.json.Json;
import rholab.lab.Fields;

class JournalListTest extends LabTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private int list(String... more) {
        String[] words = Stream.concat(
                        Stream.of(
                                "journal",
                                "list",
                                "--data",
                                workspace.folder().path().toString()),
                        Stream.of(more))
                .toArray(String[]::new);
        return Commands.run(words, out, new ByteArrayOutputStream(), (data, language) -> {});
    }

    @Test
    void itAnswersSamplesAndReportsOldestFirst() {
        long draft = lab.draft("=1+1");
        Map.of("volume", "100", Fields.VOLUME_TEMPERATURE, "20", Fields.VOLUME_PRESSURE, "0")
                .forEach((field, text) -> lab.enter(draft, field, text));
        assertThat(list("--json")).isZero();
        List<ObjectNode> answers =
                out.toString(StandardCharsets.UTF_8).lines().map(Json::parse).toList();
        assertThat(answers).hasSize(19);
        assertThat(answers.stream().map(answer -> answer.get("date").asText()).toList())
                .isSorted();
        assertThat(answers.get(9).get("flags")).hasToString("[\"retested\"]");
        // The contract's first example gives 848.0 at 20 °C, so 100 m³ weigh 84.800 t. At 22.5 °C it is too warm for a
        // crude.
        assertThat(answers.get(18).toString())
                .startsWith(
                        "{\"number\":null,\"date\":\"2026-12-18\",\"sample\":\"=1+1\",\"place\":\"РВС-1\",\"product\":\"Нефть\",\"state\":\"draft\"")
                .contains("\"rho20\":848.0,\"tonnes\":84.800,\"flags\":[\"deviation\"]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"list.csv", "list.xlsx"})
    void aPeriodGoesToAFile(String name) {
        assertThat(list(
                        "--from",
                        "2026-12-15",
                        "--to",
                        "16.12.2026",
                        "-o",
                        folder.resolve(name).toString()))
                .isZero();
        List<?> rows = name.endsWith("csv")
                ? TextFiles.read(folder.resolve(name), 1).lines().toList()
                : Checks.rows(folder.resolve(name));
        assertThat(rows).hasSize(3).asString().containsSubsequence("number", "flags", "П-10", "retested", "П-11");
    }

    @Test
    void aWrongPeriodIsAWrongCall() {
        assertThat(List.of(list("--from", "завтра"), list("--from", "2026-12-16", "--to", "2026-12-15")))
                .containsOnly(2);
    }
}
