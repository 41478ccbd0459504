package rholab.method.densimeter;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.conversion.DensityUnit;
import rholab.conversion.Edition;
import rholab.conversion.Product;
import rholab.method.AttestedPrecision;
import rholab.method.Evaluation;
import rholab.method.Gauge;
import rholab.method.Retest;
import rholab.method.Revision;
import rholab.method.VolumeConditions;
import rholab.method.Worksheet;
import rholab.text.Decimals;
import rholab.text.Refusal;

/**
 * The worksheet of a densimeter test.
 *
 * @param temperature of the cell
 * @param unit of the readings and of the densimeter's range and corrections; kg/m³ unless named
 */
public record DensimeterSheet(
        Product product,
        boolean opaque,
        @Nullable BigDecimal temperature,
        List<Portion> portions,
        @Nullable DensityUnit unit,
        @Nullable Gauge densimeter,
        @Nullable Edition standard,
        @Nullable Retest retest,
        @Nullable VolumeConditions volumeConditions,
        @Nullable AttestedPrecision precision)
        implements Worksheet {

    public record Portion(@Nullable BigDecimal reading) {}

    /** 22.9. */
    public static void checkCell(BigDecimal cellTemperature) {
        if (!Decimals.within(cellTemperature, 0, 70)) {
            throw Refusal.of("densimeter.cell", cellTemperature);
        }
    }

    @Override
    public Evaluation evaluate() {
        return evaluate(Revision.CURRENT);
    }

    @Override
    @Internal
    public Evaluation evaluate(Revision revision) {
        return new DensimeterMethod(this, revision).evaluate();
    }
}
