package rholab.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** A rendered protocol's text in Russian, from which figures are read and against which they are held. */
record PrintedPage(String lines) {
    static final String NUMBER = "(−?\\d+(?:,\\d+)?)";

    static PrintedPage of(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PrintedPage(new PDFTextStripper().getText(document).replace("\r", ""));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    String flat() {
        return lines.replaceAll("[\\s\\h]+", " ");
    }

    boolean says(String words) {
        return flat().contains(words);
    }

    /** In the pattern, # stands for a number and * for any words. Gives the numbers of each match. */
    List<List<BigDecimal>> all(String pattern) {
        return Pattern.compile(Pattern.quote(pattern)
                        .replace("#", "\\E" + NUMBER + "\\Q")
                        .replace("*", "\\E.*?\\Q"))
                .matcher(flat())
                .results()
                .map(found -> IntStream.rangeClosed(1, found.groupCount())
                        .mapToObj(group -> number(found.group(group)))
                        .toList())
                .toList();
    }

    List<BigDecimal> figures(String pattern) {
        assertThat(all(pattern)).as("«%s» in %s", pattern, lines).isNotEmpty();
        return all(pattern).get(0);
    }

    double value(String pattern) {
        return figures(pattern).get(0).doubleValue();
    }

    /** The cells of the table's row, after its clause; none if there is no such row. */
    List<BigDecimal> row(String label) {
        Matcher found = Pattern.compile(
                        "(?m)^" + Pattern.quote(label) + "\\s+\\d[\\d.]*(?: \\(\\d\\))?((?: " + NUMBER + ")+)\\s*$")
                .matcher(lines);
        return found.find()
                ? Stream.of(found.group(1).trim().split(" "))
                        .map(PrintedPage::number)
                        .toList()
                : List.of();
    }

    /** The figure in the table of results, which stands before the error or its dash. */
    double result(String indicator) {
        Matcher found = Pattern.compile(Pattern.quote(indicator) + ", кг/м³ .*? " + NUMBER + " (—|±\\S+) (?![—\\d])")
                .matcher(flat());
        assertThat(found.find()).as("«%s» in %s", indicator, lines).isTrue();
        return number(found.group(1)).doubleValue();
    }

    /** A correction that is not printed is zero. */
    double cell(String label, int portion) {
        return row(label).isEmpty() ? 0 : row(label).get(portion).doubleValue();
    }

    /** A figure of the working is the exact one, to as many digits as it shows. */
    void expectCell(String label, int portion, double exact) {
        assertThat(row(label)).as("«%s» in %s", label, lines).isNotEmpty();
        expectNear(label, row(label).get(portion), exact);
    }

    void expectNear(String what, BigDecimal printed, double exact) {
        assertThat(printed.doubleValue())
                .as("«%s» in %s", what, lines)
                .isCloseTo(exact, within(0.5 * Math.pow(10, -printed.scale()) + 2e-6));
    }

    void expect(String pattern, double... rounded) {
        assertThat(figures(pattern).stream()
                        .mapToDouble(BigDecimal::doubleValue)
                        .toArray())
                .as("«%s» in %s", pattern, lines)
                .containsExactly(rounded, within(1e-9));
    }

    void expectWords(String words, boolean printed) {
        assertThat(says(words)).as("«%s» in %s", words, lines).isEqualTo(printed);
    }

    /** Half away from zero; the nudge makes good a decimal tie that binary arithmetic has lost. */
    static double round(double value, int decimals) {
        return Math.signum(value)
                * Math.floor(Math.abs(value) * Math.pow(10, decimals) + 0.5 + 1e-8)
                / Math.pow(10, decimals);
    }

    static BigDecimal number(String printed) {
        return new BigDecimal(printed.replace(',', '.').replace('−', '-'));
    }
}
