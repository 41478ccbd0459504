package rholab.cli;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import rholab.device.Captured;
import rholab.device.Devices;
import rholab.device.Dialect;
import rholab.device.LineFormat;
import rholab.device.Link;
import rholab.device.Measure;
import rholab.json.Json;
import rholab.text.Message;
import rholab.text.Refusal;

@Command(name = "device", subcommands = DeviceCommand.Read.class)
final class DeviceCommand extends Subcommand {
    @Override
    public Integer call() {
        throw Refusal.of("cli.missingCommand", "read, list");
    }

    @Command(name = "list")
    int list() {
        Devices.ports().forEach(port -> root().answer(() -> Json.object().put("port", port), () -> List.of(port)));
        return Commands.DONE;
    }

    @Command(name = "read")
    static final class Read extends Subcommand {
        @Option(names = "--port", paramLabel = "PORT", required = true)
        private String port = "";

        @Option(names = "--protocol", paramLabel = "P", required = true)
        private @Nullable Dialect dialect;

        @Option(names = "--baud", paramLabel = "N")
        private @Nullable Integer baud;

        @Option(names = "--frame", paramLabel = "8N1")
        private @Nullable String frame;

        @Option(names = "--handshake", arity = "1", paramLabel = "true|false")
        private @Nullable Boolean handshake;

        @Option(names = "--line-unit", paramLabel = "U")
        private @Nullable Measure unit;

        @Option(names = "--line-request", paramLabel = "TEXT")
        private String request = "";

        @Option(names = "--line-position", paramLabel = "N")
        private int position = 1;

        @Option(names = "--line-required", paramLabel = "TEXT")
        private String required = "";

        @Option(names = "--line-forbidden", paramLabel = "TEXT")
        private String forbidden = "";

        @Option(names = "--line-example", paramLabel = "LINE")
        private @Nullable String example;

        @Override
        public Integer call() {
            LineFormat format = unit == null ? null : new LineFormat(request, position, unit, required, forbidden);
            Link usual =
                    given(dialect).usualLink(port, format == null || example == null ? format : format.learnt(example));
            Link link = new Link(
                    port,
                    usual.dialect(),
                    Objects.requireNonNullElse(baud, usual.baud()),
                    Objects.requireNonNullElse(frame, usual.frame()).toUpperCase(Locale.ROOT),
                    Objects.requireNonNullElse(handshake, usual.handshake()),
                    usual.format());
            try {
                Captured captured = Devices.read(link, Devices.PATIENCE, line -> {});
                root().answer(
                                () -> Json.object()
                                        .put("value", captured.value())
                                        .put("unit", captured.unit().id())
                                        .put("raw", captured.raw()),
                                () -> List.of(Message.of("device.value", captured.value(), captured.unit())));
                return Commands.DONE;
            } catch (Refusal refusal) {
                return root().refuse(refusal.reason());
            }
        }
    }
}
