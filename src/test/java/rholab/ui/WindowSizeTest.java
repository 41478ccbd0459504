package rholab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowSizeTest {
    @ParameterizedTest
    @CsvSource({
        "1500x900, 1920, 1080, 1500x900",
        "1500x900, 1366, 768, 1366x768 maximised",
        "1098x575, 1366, 768, 1280x720",
        "spoilt, 1920, 1080, 1280x720"
    })
    void theKeptSizeNeverExceedsThePresentScreen(String kept, int width, int height, String opened) {
        assertThat(WindowSize.read(kept, width, height).text()).isEqualTo(opened);
    }
}
