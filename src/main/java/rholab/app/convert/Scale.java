package rholab.app.convert;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.conversion.DensityUnit;
import rholab.sheet.Cells;
import rholab.text.Decimals;
import rholab.text.Message;
import rholab.text.Words;

/** A unit that a column's heading may name. */
@Internal
public enum Scale {
    KG_M3(Column.DENSITY, "кг/м3|kg/m3|kgm3|кгм3|kgperm3|кг/куб.м|кг/м.куб|кг/мкуб|г/л|г/дм3|kg/m^3|кг/м^3"),
    G_CM3(
            Column.DENSITY,
            "г/см3|g/cm3|gcm3|гсм3|gml|gcc|г/мл|g/ml|кг/л|kg/l|т/м3|t/m3|кг/дм3|г/куб.см|g/cc|g/cm^3|г/см^3"),
    API(Column.DENSITY, "api|degapi"),
    CELSIUS(Column.TEMPERATURE, "c|с|celsius|цельсий|oc|ос|0c|0с|град|град.c|град.с|градс|degc"),
    FAHRENHEIT(Column.TEMPERATURE, "f|degf|fahrenheit|of"),
    KELVIN(Column.TEMPERATURE, "k|к|kelvin"),
    MPA(Column.PRESSURE, "мпа|mpa"),
    KPA(Column.PRESSURE, "кпа|kpa"),
    BAR(Column.PRESSURE, "бар|bar|barg"),
    ATMOSPHERE(Column.PRESSURE, "атм|atm"),
    KGF(Column.PRESSURE, "кгс/см2|kgf/cm2"),
    PSI(Column.PRESSURE, "psi|psig"),
    TONNE(Column.TONNES, "т|t|тонн|тонны|tonnes|mt"),
    KILOGRAM(Column.TONNES, "кг|kg");

    private final Column quantity;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> spellings;

    Scale(Column quantity, String spellings) {
        this.quantity = quantity;
        this.spellings = List.of(spellings.split("\\|", -1));
    }

    /** From the folded rest of a heading, as ", °С" or " (МПа изб.)". */
    static Optional<Scale> named(Column column, String rest) {
        String unit =
                rest.replaceAll("изб\\.?|gauge|[\\s,()\\[\\]°˚\\p{M}]", "").replaceFirst("\\.$", "");
        return of(column).stream()
                .filter(scale -> scale.spellings.contains(unit))
                .findFirst();
    }

    /** The units that an input can have. */
    public static List<Scale> of(Column column) {
        Column quantity = switch (column) {
            case TO_TEMPERATURE, HYDROMETER -> Column.TEMPERATURE;
            case TO_PRESSURE -> Column.PRESSURE;
            default -> column;
        };
        return Stream.of(values()).filter(scale -> scale.quantity == quantity).toList();
    }

    /** From a cell, or from what a user typed. */
    static Optional<Scale> in(Column column, Object cell) {
        return named(column, Heading.fold(Words.shorten(Cells.text(cell))));
    }

    public Message title() {
        return Message.of("scale." + name().toLowerCase(Locale.ROOT));
    }

    /** A spelling that {@link #in} reads. */
    public String code() {
        return spellings.get(0);
    }

    @Nullable
    DensityUnit densityUnit() {
        return switch (this) {
            case KG_M3 -> DensityUnit.KG_M3;
            case G_CM3 -> DensityUnit.G_CM3;
            case API -> DensityUnit.API;
            default -> null;
        };
    }

    /** Whether it is the unit that options and plain headings mean. */
    boolean isUsual() {
        return this == KG_M3 || this == CELSIUS || this == MPA || this == TONNE;
    }

    /** To °C, MPa or tonnes. A density is left to its {@link DensityUnit}. */
    BigDecimal convert(BigDecimal value) {
        return switch (this) {
            case FAHRENHEIT -> Decimals.divide(value.subtract(BigDecimal.valueOf(32)), Decimals.of("1.8"));
            case KELVIN -> value.subtract(Decimals.of("273.15"));
            case KPA, KILOGRAM -> value.movePointLeft(3);
            case BAR -> value.movePointLeft(1);
            case ATMOSPHERE -> value.multiply(Decimals.of("0.101325"));
            case KGF -> value.multiply(Decimals.of("0.0980665"));
            case PSI -> value.multiply(Decimals.of("0.006894757"));
            default -> value;
        };
    }
}
