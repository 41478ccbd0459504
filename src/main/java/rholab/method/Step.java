package rholab.method;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import rholab.text.Message;
import rholab.text.Named;

/**
 * One line of the working.
 *
 * @param index the portion or weighing, from 1; 0 for what all portions share
 * @param formula in spreadsheet syntax, with earlier steps as {@code [symbol]}; empty for a given value
 * @param extraDigits shown beyond the quantity's usual ones, where a check by hand needs them
 */
public record Step(
        Quantity quantity, int index, BigDecimal value, Named unit, String clause, String formula, int extraDigits) {
    /** A reference to another step inside a formula. */
    public static final Pattern REFERENCE = Pattern.compile("\\[(\\w+)]");

    public Step(Quantity quantity, int index, BigDecimal value, Named unit, String clause, String formula) {
        this(quantity, index, value, unit, clause, formula, 0);
    }

    Step withExtraDigits(int digits) {
        return new Step(quantity, index, value, unit, clause, formula, digits);
    }

    public String symbol() {
        return quantity.symbol(index);
    }

    /** Rounded for display only. */
    public BigDecimal shown() {
        return quantity.shown(value, extraDigits);
    }

    /** The quantity with its unit. */
    public Message label() {
        return unit == Unit.NONE ? quantity.title() : Message.of("step.label", quantity, unit);
    }
}
