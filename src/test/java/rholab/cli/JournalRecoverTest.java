package rholab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import rholab.app.LabTest;

class JournalRecoverTest extends LabTest {
    @Test
    void itTakesBackWhatIsLackingPassesOverTheRestAndFailsOnARefusedFile() throws IOException {
        Path backup = workspace.archive().backUp(folder.resolve("stick"));
        lab.approve(lab.sign(lab.draft("1")).id());
        Path sent = folder.resolve("sent");
        workspace.archive().export(sent);
        lab.restore(backup);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String[] words = {
            "--json",
            "journal",
            "recover",
            sent.toString(),
            "--data",
            workspace.folder().path().toString()
        };
        assertThat(Commands.run(words, out, new ByteArrayOutputStream(), (data, language) -> {}))
                .isZero();
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("\"recovered\":[\"19\"]", "\"present\":18");
        Files.writeString(sent.resolve("letter.pdf"), "no protocol");
        assertThat(Commands.run(words, out, new ByteArrayOutputStream(), (data, language) -> {}))
                .isOne();
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("letter.pdf");
    }
}
