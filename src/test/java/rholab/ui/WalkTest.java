package rholab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rholab.app.DataFolder;
import rholab.app.Demo;
import rholab.app.Session;
import rholab.app.TestLab;
import rholab.app.Workspace;
import rholab.lab.Filter;
import rholab.lab.Kind;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.text.Language;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Section;

/** Walks every screen and step of the demonstration laboratory in the smallest window, and presses every enabled button and link. */
class WalkTest extends UiTest {
    /** It would send pages to a real printer, where the computer has one. */
    private static final String SENDS_TO_PRINTER = "action-print";

    private static final int DEEPEST_DIALOG = 3;

    private final Set<String> pressed = new HashSet<>();
    private final Map<String, String> faults = new TreeMap<>();
    private Language language;
    private Session head;
    private int looks;

    @ParameterizedTest
    @EnumSource(Language.class)
    void nothingFailsOrIsCutOffOrShowsAKey(Language chosen) {
        language = chosen;
        // Less the frame that openbox draws.
        width = WindowSize.SMALLEST.width() - 2;
        height = WindowSize.SMALLEST.height() - 25;
        Stream.of(data(), new DataFolder(data()).demonstration().path())
                .forEach(folder -> TestLab.copyWhole(folder, language));
        launch(language);
        logIn(TestLab.HEAD);
        head = onFx(() -> shell().desk().session());

        // The journal has the page that verifies as a tab.
        EnumSet.complementOf(EnumSet.of(Section.VERIFY))
                .forEach(section -> walkTabs(section.id(), () -> go(() -> shell().show(section)), 0));
        for (Kind kind : Kind.values()) {
            walkRecord(
                    "new " + kind.id(),
                    workspace()
                            .measurements()
                            .startAfresh(head, kind, language, Map.of())
                            .id());
            latest(kind).ifPresent(line -> walkRecord(kind.id(), line.id()));
        }
        // A correction has every step filled in. Protocol 10 has four portions.
        Stream.concat(
                        Stream.of(Kind.values())
                                .flatMap(kind -> latest(kind).stream())
                                .filter(line -> line.number() != null)
                                .map(Summary::id),
                        Stream.of(workspace().journal().protocols().get(10).measurement()))
                .toList()
                .forEach(id -> walkRecord(
                        "correction " + id,
                        workspace()
                                .protocols()
                                .openCorrection(id)
                                .orElseGet(() -> workspace()
                                        .protocols()
                                        .correct(head, id, "1")
                                        .id())));
        // The solid's density has four digits before the mark.
        long solid = workspace()
                .protocols()
                .openCorrection(latest(Kind.SOLID).orElseThrow().id())
                .orElseThrow();
        workspace()
                .protocols()
                .sign(workspace().logins().logIn(TestLab.TECHNICIAN, Demo.PASSWORD), solid, Demo.PASSWORD, language);
        go(() -> shell().show(Section.MEASURE));
        inspect("a protocol that waits");
        walk("login", () -> act(host()::lock), 0);

        assertThat(faults).isEmpty();
        assertThat(pressed).hasSizeGreaterThan(200).anyMatch(button -> button.equals("densimeter prerequisite"));
    }

    @Test
    void theInspectionSeesWhatItIsFor() {
        launch(Language.RUSSIAN);
        assertThat(List.of(
                        "Поля «hygrometer» нет в задаче",
                        "workflow.check",
                        "portions.0.reading",
                        "noBubbles",
                        "Часть {0}",
                        "Span[from=1]"))
                .allMatch(Inspection::showsInternal);

        fill("address", "848,3");
        TextField field = node("field-address");
        act(() -> Kit.wide(40, field));
        assertThat(cutOff()).containsExactly("field-address 848,3");
    }

    private Shell shell() {
        return host().atWork().orElseThrow();
    }

    private Workspace workspace() {
        return onFx(() -> shell().desk().workspace());
    }

    private Optional<Summary> latest(Kind kind) {
        return workspace()
                .measurements()
                .latest(Filter.of(kind, kind.isSigned() ? State.ISSUED : State.RECORDED), 1)
                .stream()
                .findFirst();
    }

    private void act(Runnable action) {
        onFx(() -> {
            action.run();
            return action;
        });
        settle();
    }

    /** Leaves the page, also one with something unsaved. */
    private void go(Runnable elsewhere) {
        act(elsewhere);
        find("dialog-drop").ifPresent(drop -> act(((Button) drop)::fire));
    }

    private <N> List<N> all(Class<N> type) {
        return onFx(() -> Inspection.visible(host().scene().getRoot())
                .filter(node -> !node.isDisabled() && type.isInstance(node))
                .map(type::cast)
                .toList());
    }

    /** Each tab of the page, and each tab within that. */
    private void walkTabs(String name, Runnable open, int depth) {
        open.run();
        List<TabPane> panes = all(TabPane.class);
        if (panes.size() <= depth) {
            walk(name, open, 0);
            return;
        }
        for (int tab = 0; tab < panes.get(depth).getTabs().size(); tab++) {
            int index = tab;
            walkTabs(
                    name + " " + index,
                    () -> {
                        open.run();
                        assertThat(all(TabPane.class)).as(screen()).hasSizeGreaterThan(depth);
                        TabPane pane = all(TabPane.class).get(depth);
                        act(() -> pane.getSelectionModel().select(index));
                    },
                    depth + 1);
        }
    }

    private void walkRecord(String name, long id) {
        Runnable open = () -> go(() -> shell().open(id));
        open.run();
        List<String> steps = all(Button.class).stream()
                .map(Button::getId)
                .filter(button -> button != null && button.startsWith("stage-"))
                .toList();
        if (steps.isEmpty()) {
            walk(name, open, 0);
        }
        for (String step : steps) {
            Runnable turn = () -> find(step).ifPresent(button -> act(((Button) button)::fire));
            turn.run();
            pressAll(
                    name + " " + step,
                    workspace().measurements().get(id).kind().id(),
                    () -> {
                        open.run();
                        turn.run();
                    },
                    0);
        }
    }

    private void walk(String name, Runnable open, int depth) {
        open.run();
        pressAll(name, name, open, depth);
    }

    /** The place is on the screen, and is there again afterwards. A button is pressed once for all the places of a group. */
    private void pressAll(String name, String group, Runnable open, int depth) {
        selectFirstRows();
        inspect(name);
        for (Optional<ButtonBase> next = unpressed(group); next.isPresent(); next = unpressed(group)) {
            String label = labelOf(next.get());
            int dialogs = dialogs().size();
            List<ButtonBase> before = all(ButtonBase.class);
            act(next.get()::fire);
            if (dialogs().size() > dialogs && depth < DEEPEST_DIALOG) {
                pressAll(
                        name + " > " + label,
                        "dialog " + onFx(() -> ((Label) scrims().get(dialogs).lookup(".title")).getText()),
                        () -> {
                            open.run();
                            selectFirstRows();
                            all(ButtonBase.class).stream()
                                    .filter(button -> labelOf(button).equals(label))
                                    .findFirst()
                                    .ifPresent(button -> act(button::fire));
                        },
                        depth + 1);
            } else {
                inspect(name + " > " + label);
            }
            closeDialogs(dialogs);
            if (!all(ButtonBase.class).equals(before)) {
                closeDialogs(0);
                returnToWork();
                open.run();
                selectFirstRows();
            }
        }
    }

    private static String labelOf(ButtonBase button) {
        return Objects.requireNonNullElse(button.getId(), button.getText()).replaceAll("-\\d+", "");
    }

    /** Those of the side bar and of a page's head are the same everywhere, the steps are walked in their turn, and a tick in a form is a value. */
    private Optional<ButtonBase> unpressed(String group) {
        return all(ButtonBase.class).stream()
                .filter(button -> !labelOf(button).equals(SENDS_TO_PRINTER)
                        && !labelOf(button).matches("(stage|field|cell)-.*"))
                .filter(button -> pressed.add((Stream.of("side-bar", "page-head")
                                                .anyMatch(button.getParent().getStyleClass()::contains)
                                        || button.getStyleClass().contains("given")
                                ? button.getParent().getStyleClass()
                                : group)
                        + " "
                        + (button.getParent().getId() != null && button.getId() == null
                                ? button.getParent().getId()
                                : labelOf(button))))
                .findFirst();
    }

    /** A list's buttons wait for a row. */
    private void selectFirstRows() {
        all(TableView.class).stream()
                .filter(table -> table.getSelectionModel() != null
                        && table.getSelectionModel().isEmpty())
                .forEach(table -> act(table.getSelectionModel()::selectFirst));
    }

    private List<Node> scrims() {
        return Inspection.visible(host().scene().getRoot())
                .filter(node -> node.getStyleClass().contains("scrim"))
                .toList();
    }

    private List<Node> dialogs() {
        return onFx(this::scrims);
    }

    private void closeDialogs(int staying) {
        for (int attempt = 0; dialogs().size() > staying; attempt++) {
            assertThat(attempt).as(this::screen).isLessThan(10);
            find("dialog-drop").ifPresentOrElse(drop -> act(((Button) drop)::fire), () -> press(KeyCode.ESCAPE));
        }
    }

    /** After a button that locked the screen, changed the language or opened another laboratory. */
    private void returnToWork() {
        if (onFx(() -> host().atWork().isEmpty() || host().kit().language() != language)) {
            act(() -> host().chooseLanguage(language));
            act(() -> host().openLaboratory(host().home()));
            act(() -> host().enter(head));
        }
    }

    private void inspect(String name) {
        shoot("walk-%s/%03d %s".formatted(language.code(), ++looks, name));

        cutOff().forEach(what -> faults.putIfAbsent("cut off: " + what, name));
        onFx(new Inspection(host().scene())::internalWords)
                .forEach(what -> faults.putIfAbsent("internal: " + what, name));
    }
}
