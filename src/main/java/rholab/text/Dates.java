package rholab.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as people type them. */
public final class Dates {
    private static final Pattern DAY_FIRST = Pattern.compile("(\\d{1,2})[.,](\\d{1,2})[.,](\\d{4}|\\d{2})");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})-(\\d{2})-(\\d{2})");

    private Dates() {}

    /** Takes 18.12.2026, 18.12.26 and 2026-12-18. Slashes are refused: their order of day and month varies. */
    public static LocalDate parse(String typed) {
        String text = Words.trim(typed);
        Matcher dayFirst = DAY_FIRST.matcher(text);
        try {
            if (dayFirst.matches()) {
                int year = Integer.parseInt(dayFirst.group(3));
                return LocalDate.of(
                        year < 100 ? 2000 + year : year,
                        Integer.parseInt(dayFirst.group(2)),
                        Integer.parseInt(dayFirst.group(1)));
            }
            if (YEAR_FIRST.matcher(text).matches()) {
                return LocalDate.parse(text);
            }
        } catch (DateTimeException noSuchDay) {
            throw Refusal.of("input.noSuchDate", text).because(noSuchDay);
        }
        throw Refusal.of("input.notDate", Words.shorten(text));
    }

    /** The day of a moment on this computer's calendar. */
    public static LocalDate day(Instant moment) {
        return LocalDate.ofInstant(moment, ZoneId.systemDefault());
    }
}
