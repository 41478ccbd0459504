package rholab.document;

import java.util.regex.Pattern;

/** Finds the indices of symbols, such as the 20 of ρ20, so that a page can lower them. */
final class Subscripts {
    static final Pattern INDEX = Pattern.compile("(?<=ρ)−?\\d+(?:[.,]\\d+)?|(?<=\\bu)[AB]\\b|(?<=[ (]m)[012]\\b");

    private Subscripts() {}
}
