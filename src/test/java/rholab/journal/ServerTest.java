package rholab.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rholab.text.Refusal;

class ServerTest {
    @Test
    void aUrlIsReadAsTheDriverReadsIt() {
        Server server = Server.parse("jdbc:postgresql://[::1]:6432/%D0%BB%D0%B0%D0%B1?user=lab&password=a%26b+c&ssl");
        assertThat(server)
                .isEqualTo(new Server("[::1]", 6432, "лаб", Map.of("user", "lab", "password", "a&b c", "ssl", "")))
                .hasToString("[::1]:6432/лаб");
        assertThat(server.isVerified()).isTrue();
        assertThat(Server.parse("jdbc:postgresql://lab-1.local/rholab?sslmode=require")
                        .isVerified())
                .isFalse();
        assertThat(Server.parse("jdbc:postgresql://lab-1.local/rholab").port()).isEqualTo(5432);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://host/db?password=secret",
                "jdbc:postgresql://lab:secret@host/db",
                "jdbc:postgresql://host/db&password=secret",
                "jdbc:postgresql://host/db?password=secret%",
                "jdbc:postgresql://host/?password=secret"
            })
    void aWrongUrlIsRefusedWithoutItsPassword(String url) {
        assertThatThrownBy(() -> Server.parse(url))
                .isInstanceOf(Refusal.class)
                .hasMessageNotContaining("secret")
                .hasNoCause();
        assertThat(Server.withoutPassword(url)).doesNotContain("secret");
    }
}
