package rholab.device;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rholab.text.Decimals;
import rholab.text.Refusal;

/**
 * "One line per reading", for instruments without a dialect of their own.
 *
 * @param request what to send; empty where the instrument sends by its own key
 * @param position which of the line's numbers is the reading, from 1
 * @param required text that a good line must hold, such as the unit or a stability mark; may be empty
 * @param forbidden text that marks an unstable reading; may be empty
 */
public record LineFormat(String request, int position, Measure unit, String required, String forbidden) {
    private static final int MOST_NUMBERS = 20;
    /** A field with a digit in it, with any sign that stands apart before it. A comma between digits is a decimal mark. */
    private static final Pattern FIELD = Pattern.compile("(?:[+-] +)?(?:[^\\s;=:,]|(?<=\\d),(?=\\d))+");

    /** A reading always has decimals; a whole number is a counter, or what noise left of a reading. */
    private static final Pattern NUMBER = Pattern.compile("((?:[+-] *)?\\d{1,8}[.,]\\d{1,8})([A-Za-z°].*)?");

    private static final Pattern WORD = Pattern.compile("[\\p{L}°%][^\\s;,]*");
    private static final Pattern FAULT = Pattern.compile("(?i)err|over|under|\\bOL\\b|\\dE[+-]?\\d");
    private static final Pattern UNSTABLE = Pattern.compile("\\?|\\bUS\\b");
    private static final Pattern UNIT =
            Pattern.compile("(?<![A-Za-z/])(kg/m[3³]|g/cm[3³]|g/ml|[mk]?g|ct|ozt?|lb|°?[CF]|K)(?![A-Za-z/])");

    public LineFormat {
        if (position < 1 || position > MOST_NUMBERS) {
            throw Refusal.of("input.range", 1, MOST_NUMBERS).at("position");
        }
    }

    private static String plain(String unit) {
        return unit.replace("³", "3")
                .replace("°", "")
                .replace("ml", "cm3")
                .replace("кг/м", "kg/m")
                .replace("см", "cm")
                .replace("г", "g")
                .replace("С", "C");
    }

    public Captured parse(String line) {
        Replies.requireClean(line);
        if (FAULT.matcher(line).find()) {
            throw Replies.fault(line);
        }
        if (UNSTABLE.matcher(line).find()
                || !line.contains(required)
                || (!forbidden.isEmpty() && line.contains(forbidden))) {
            throw Replies.unstable();
        }
        MatchResult field = FIELD.matcher(line)
                .results()
                .filter(found -> found.group().matches(".*\\d.*")
                        && !UNIT.matcher(found.group()).matches())
                .skip(position - 1L)
                .findFirst()
                .orElseThrow(() -> Replies.garbled(line));
        Matcher number = NUMBER.matcher(field.group());
        if (!number.matches()
                || (number.group(2) != null && !UNIT.matcher(number.group(2)).matches())) {
            throw Replies.garbled(line);
        }
        if (line.substring(0, field.start()).matches(".*\\p{Pd}\\s*|.*−\\s*")) {
            throw Replies.garbled(line);
        }
        // Whatever word follows the number may be its unit, so it must be the expected one or the mark of a good line.
        Matcher stated =
                WORD.matcher(line.substring(field.start() + number.end(1)).stripLeading());
        if (stated.lookingAt()
                && !required.contains(stated.group())
                && !plain(stated.group()).equals(unit.id())) {
            throw Refusal.of("device.unit", stated.group());
        }
        return Captured.of(Decimals.parse(number.group(1).replace(" ", "")), unit, line);
    }
}
