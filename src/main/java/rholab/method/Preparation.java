package rholab.method;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.text.Decimals;
import rholab.text.Message;
import rholab.text.Named;

/**
 * What is known of the sample before the test. Every figure is optional; advice is given for those that are known.
 *
 * @param vapourPressure kPa
 * @param wax per cent by mass
 * @param viscosity mm²/s at the test temperature
 * @param thermostat whether the cylinder stands in one
 */
public record Preparation(
        @Nullable Volatility volatility,
        @Nullable BigDecimal vapourPressure,
        @Nullable BigDecimal pourPoint,
        @Nullable BigDecimal cloudPoint,
        @Nullable BigDecimal wax,
        @Nullable BigDecimal viscosity,
        @Nullable BigDecimal roomTemperature,
        @Nullable Boolean thermostat) {
    public static final Preparation UNKNOWN = new Preparation(null, null, null, null, null, null, null, null);

    private static final BigDecimal ABOVE_POUR_POINT = BigDecimal.valueOf(9);
    private static final BigDecimal ABOVE_CLOUD_POINT = BigDecimal.valueOf(3);

    /** The rows of table 2, with the highest test temperature of each. */
    public enum Volatility implements Named {
        /** Not in table 2, so 10.1.1 applies. */
        ORDINARY(40),
        VOLATILE(2),
        MEDIUM(20),
        MEDIUM_VISCOUS(40),
        NON_VOLATILE(90);

        private final int warmest;

        Volatility(int warmest) {
            this.warmest = warmest;
        }

        /** The row of a sample of this product for which another was entered. An entry can tighten the product's row, or call it viscous, but cannot loosen it. */
        @Internal
        public Volatility with(@Nullable Volatility entered) {
            if (entered == null || entered == ORDINARY || this == MEDIUM_VISCOUS) {
                return this;
            }
            return this == ORDINARY || entered.warmest < warmest || (entered == MEDIUM_VISCOUS && this == MEDIUM)
                    ? entered
                    : this;
        }
    }

    public static Preparation orUnknown(@Nullable Preparation preparation) {
        return preparation == null ? UNKNOWN : preparation;
    }

    /** The row of table 2 that applies. A liquid above 50 kPa is volatile, as clause 13 has it, whatever its name. */
    @Internal
    public Volatility row() {
        return exceeds(vapourPressure, 50) && volatility != Volatility.MEDIUM_VISCOUS
                ? Volatility.VOLATILE
                : Objects.requireNonNullElse(volatility, Volatility.ORDINARY);
    }

    /** Blockers for figures that cannot be what their field says. */
    public List<Finding> implausible() {
        List<Finding> findings = new ArrayList<>();
        limit(findings, "vapourPressure", vapourPressure, 0, 300);
        limit(findings, "pourPoint", pourPoint, -100, 100);
        limit(findings, "cloudPoint", cloudPoint, -100, 100);
        limit(findings, "wax", wax, 0, 100);
        limit(findings, "viscosity", viscosity, 0, 10_000_000);
        return findings;
    }

    private static void limit(List<Finding> findings, String name, @Nullable BigDecimal value, int from, int to) {
        if (value != null && !Decimals.within(value, from, to)) {
            findings.add(Finding.blocker("preparation." + name, Message.of("input.range", from, to)));
        }
    }

    /** Clauses 9.1–9.3, 10.1.1, 10.2.1, 10.2.4 and 10.2.6. */
    public List<Message> hydrometerAdvice() {
        List<Message> advice = new ArrayList<>();
        BigDecimal coldest = coldest();
        if (coldest == null) {
            advice.add(Message.of("advice.upTo", warmest()));
        } else {
            advice.add(Message.of(
                    coldest.compareTo(warmest()) > 0 ? "advice.conflict" : "advice.between", coldest, warmest()));
        }
        if (row() == Volatility.VOLATILE || row() == Volatility.MEDIUM) {
            advice.add(Message.of("advice.cool"));
        }
        if (volatility == Volatility.MEDIUM_VISCOUS) {
            advice.add(Message.of("advice.untilFluid"));
        }
        if (exceeds(vapourPressure, 40)) {
            advice.add(Message.of("advice.closedVessel"));
        }
        adviseHeating(advice);
        if (isViscous()) {
            advice.add(Message.of("advice.viscous"));
        }
        if (roomTemperature != null) {
            advice.add(Message.of(
                    "advice.thermostat",
                    roomTemperature.subtract(BigDecimal.valueOf(3)),
                    roomTemperature.add(BigDecimal.valueOf(3))));
        }
        return advice;
    }

    /** 9.3 speaks of points "about" 10 and 15 °C; heating is advised from 5 °C below those. */
    private void adviseHeating(List<Message> advice) {
        if (pourPoint != null && (exceeds(wax, 6) || pourPoint.intValue() >= 5)) {
            advice.add(Message.of("advice.heat", pourPoint.add(ABOVE_POUR_POINT)));
        } else if (exceeds(wax, 6)) {
            advice.add(Message.of("advice.waxy"));
        }
        if (cloudPoint != null && cloudPoint.intValue() >= 10) {
            advice.add(Message.of("advice.heatCloudy", cloudPoint.add(ABOVE_CLOUD_POINT)));
        }
    }

    /** Warnings about a hydrometer portion's temperature. */
    public void checkTemperature(Working working, int portion, BigDecimal temperature) {
        String field = Working.field(portion, "temperatureAfter");
        BigDecimal coldest = coldest();
        if (temperature.compareTo(warmest()) > 0) {
            working.report(Finding.warning(field, Message.of("advice.tooWarm", warmest())));
        } else if (coldest != null && temperature.compareTo(coldest) < 0) {
            working.report(Finding.warning(field, Message.of("advice.tooCold", coldest)));
        }
        if (roomTemperature != null
                && Decimals.apart(temperature, roomTemperature, 3)
                && !Boolean.TRUE.equals(thermostat)) {
            working.report(Finding.warning(field, Message.of("advice.noThermostat")));
        }
    }

    /** Clause 1 limits all methods but the two-arm pycnometer, which has its own limit. */
    public void checkScope(Working working) {
        if (!isInScope()) {
            working.report(Finding.warning("preparation.vapourPressure", Message.of("advice.outOfScope")));
        }
    }

    @Internal
    public boolean isInScope() {
        return !exceeds(vapourPressure, 101.325);
    }

    /** The "viscous" of 12.4: by its row of table 2, or past the threshold of 10.2.6. */
    public boolean isViscous() {
        return volatility == Volatility.MEDIUM_VISCOUS || isViscousByFigure();
    }

    @Internal
    public boolean isViscousByFigure() {
        return exceeds(viscosity, 200);
    }

    /** Clause 13. */
    public boolean suitsPycnometer() {
        return row() != Volatility.VOLATILE && !exceeds(vapourPressure, 50) && !exceeds(viscosity, 40_000);
    }

    /** 16.3. */
    public boolean suitsTwoArm() {
        return !exceeds(vapourPressure, 130) && !exceeds(viscosity, 50) && volatility != Volatility.MEDIUM_VISCOUS;
    }

    /** Clauses 13, 16.1, 16.3 and 16.3.4. */
    public List<Message> pycnometerAdvice() {
        List<Message> advice = new ArrayList<>();
        if (vapourPressure == null && viscosity == null && suitsPycnometer() && suitsTwoArm()) {
            advice.add(Message.of("advice.pycnometers"));
        } else if (suitsPycnometer()) {
            advice.add(Message.of(suitsTwoArm() ? "advice.eitherPycnometer" : "advice.plainPycnometer"));
        } else {
            advice.add(Message.of(suitsTwoArm() ? "advice.twoArm" : "advice.noPycnometer"));
        }
        if (exceeds(vapourPressure, 50)) {
            advice.add(Message.of("advice.volatileTwoArm"));
        }
        if (exceeds(viscosity, 50)) {
            advice.add(Message.of("advice.warmPycnometer"));
        }
        return advice;
    }

    private BigDecimal warmest() {
        return BigDecimal.valueOf(row().warmest);
    }

    private @Nullable BigDecimal coldest() {
        return pourPoint == null || volatility == Volatility.MEDIUM_VISCOUS
                ? pourPoint
                : pourPoint.add(ABOVE_POUR_POINT);
    }

    private static boolean exceeds(@Nullable BigDecimal value, double limit) {
        return value != null && value.compareTo(BigDecimal.valueOf(limit)) > 0;
    }
}
