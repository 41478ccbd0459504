package rholab.cli;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rholab.app.convert.Column;
import rholab.conversion.DensityUnit;
import rholab.conversion.Edition;
import rholab.conversion.Glass;
import rholab.conversion.Product;

/** The inputs of a conversion. For a file they stand in for missing columns and empty cells. */
final class ConversionOptions {
    private final Map<Column, String> values = new EnumMap<>(Column.class);

    @Option(names = "--unit", paramLabel = "U")
    private @Nullable DensityUnit unit;

    @Option(names = "--product", paramLabel = "P")
    void product(Product product) {
        values.put(Column.PRODUCT, product.id());
    }

    @Option(names = "--standard", paramLabel = "S")
    void standard(Edition edition) {
        values.put(Column.STANDARD, edition.id());
    }

    @Option(names = "--hydrometer", paramLabel = "15|20")
    void hydrometer(Glass glass) {
        values.put(Column.HYDROMETER, glass.id());
    }

    @Option(names = "--density", paramLabel = "D")
    void density(BigDecimal value) {
        put(Column.DENSITY, value);
    }

    @Option(names = "--temperature", paramLabel = "T")
    void temperature(BigDecimal value) {
        put(Column.TEMPERATURE, value);
    }

    @Option(names = "--pressure", paramLabel = "P")
    void pressure(BigDecimal value) {
        put(Column.PRESSURE, value);
    }

    @Option(names = "--to-temperature", paramLabel = "T")
    void toTemperature(BigDecimal value) {
        put(Column.TO_TEMPERATURE, value);
    }

    @Option(names = "--to-pressure", paramLabel = "P")
    void toPressure(BigDecimal value) {
        put(Column.TO_PRESSURE, value);
    }

    @Option(names = "--tonnes", paramLabel = "M")
    void tonnes(BigDecimal value) {
        put(Column.TONNES, value);
    }

    private void put(Column column, BigDecimal value) {
        values.put(column, value.toString());
    }

    Map<Column, String> values() {
        return values;
    }

    @Nullable
    DensityUnit unit() {
        return unit;
    }
}
