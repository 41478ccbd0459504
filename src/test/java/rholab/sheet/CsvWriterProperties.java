package rholab.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import rholab.text.Language;

class CsvWriterProperties {
    @Property(seed = "1", tries = 3000)
    void aNumberIsWrittenAsTheJdkWritesIt(@ForAll long digits, @ForAll @IntRange(min = -2, max = 20) int scale)
            throws IOException {
        BigDecimal number = BigDecimal.valueOf(digits, scale);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvWriter.write(bytes, Language.ENGLISH, rows -> rows.write(List.of(number)));
        assertThat(bytes.toString(StandardCharsets.UTF_8)).isEqualTo("\uFEFF" + number.toPlainString() + "\r\n");
    }
}
