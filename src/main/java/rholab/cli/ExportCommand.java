package rholab.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import rholab.app.Workspace;
import rholab.json.Json;

@Command(name = "export")
final class ExportCommand extends Subcommand {
    @Option(names = "--out", paramLabel = "DIR", required = true)
    private @Nullable Path out;

    @Override
    public Integer call() {
        try (Workspace workspace = Workspace.read(root().folder())) {
            workspace
                    .archive()
                    .export(given(out))
                    .forEach(pdf -> root().answer(() -> Json.object().put("file", pdf.toString()), () -> List.of(pdf)));
        }
        return Commands.DONE;
    }
}
