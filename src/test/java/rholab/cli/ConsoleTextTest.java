package rholab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

class ConsoleTextTest {
    @Test
    void codePage866GetsTheNearestSigns() throws IOException {
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        try (Writer out = ConsoleText.in(console, Charset.forName("IBM866"))) {
            out.write("ρ20 = (848,0 ± 1,5) кг/м³ при −5 °C, «РВС-1»…");
        }
        assertThat(console.toString("IBM866")).isEqualTo("rho20 = (848,0 +/- 1,5) кг/м3 при -5 °C, \"РВС-1\"...");
    }
}
