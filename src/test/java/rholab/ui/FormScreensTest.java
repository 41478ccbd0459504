package rholab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import rholab.Checks;
import rholab.app.Demo;
import rholab.app.TestLab;
import rholab.text.Language;

class FormScreensTest extends UiTest {
    @Test
    void aHeadSetsTheFormBesideItsSpecimenAndATechnicianCombinesTwoTests() {
        launchDemo(Language.RUSSIAN, TestLab.HEAD);
        click("Section-SETTINGS");
        click("settings-form");
        fill("organisation", "АО «Нефтебаза»");
        picks.add(Path.of("icons/rholab-256.png"));
        click("form-chooseLogo");
        fill("first", "5");
        until(() -> screen().contains("Номер 5 уже выдан"));
        fill("first", "118");
        fill("suffix", "-Н");
        choose("year", 1);
        until(() -> !screen().contains("уже выдан"));
        settle();
        look("form");
        click("action-save");

        click("shell-lock");
        logIn(TestLab.TECHNICIAN);
        click("Section-JOURNAL");
        TableView<?> lines = node("lines");
        onFx(() -> {
            lines.getSelectionModel().selectIndices(0, 2);
            return lines;
        });
        click("journal-combine");
        enter("Состав 1", "", "");
        look("combined");
        enter("", Demo.PASSWORD);
        assertThat(Checks.pdfText(data().resolve("protocols/demo-000019.pdf")))
                .contains("АО «Нефтебаза»", "№ 118/26-Н", "Всего проб: 2");
    }
}
