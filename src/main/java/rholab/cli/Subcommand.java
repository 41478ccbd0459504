package rholab.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that can reach the root's options and output. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    Commands root() {
        return (Commands) Objects.requireNonNull(spec).root().userObject();
    }

    /** Picocli has checked that a required option is there. */
    static <T> T given(@Nullable T value) {
        return Objects.requireNonNull(value);
    }
}
