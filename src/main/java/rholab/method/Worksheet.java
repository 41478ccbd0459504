package rholab.method;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.conversion.Edition;
import rholab.conversion.Product;

/** The raw readings of one measurement and all else that its result depends on. */
public interface Worksheet {
    Product product();

    @Nullable
    Edition standard();

    @Nullable
    Retest retest();

    @Nullable
    VolumeConditions volumeConditions();

    /** The laboratory's own attested figures, which replace the standard's. */
    @Nullable
    AttestedPrecision precision();

    /** A pure function of the worksheet. Bad or missing readings come back as findings. */
    Evaluation evaluate();

    /** By the rules of an earlier release. */
    @Internal
    default Evaluation evaluate(Revision revision) {
        return evaluate();
    }

    default Edition edition() {
        return Objects.requireNonNullElse(standard(), Edition.DEFAULT);
    }
}
