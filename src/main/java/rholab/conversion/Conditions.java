package rholab.conversion;

/** A temperature in °C and a gauge pressure in MPa. */
public record Conditions(double temperature, double pressure) {
    public static final Conditions AT_15 = at(15);
    public static final Conditions AT_20 = at(20);
    public static final Conditions AT_60F = at(140.0 / 9);

    public static Conditions at(double temperature) {
        return new Conditions(temperature, 0);
    }

    boolean sameAs(Conditions other) {
        return temperature == other.temperature && pressure == other.pressure;
    }
}
