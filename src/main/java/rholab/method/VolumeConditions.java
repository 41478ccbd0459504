package rholab.method;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Where the volume was measured (11.6). Both figures are needed: a missing pressure is not taken for zero. */
public record VolumeConditions(
        @Nullable BigDecimal temperature, @Nullable BigDecimal pressure) {}
