package rholab.ui.workflow;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import rholab.app.Workspace;
import rholab.app.life.Grounds;
import rholab.lab.Filter;
import rholab.lab.Kind;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.text.Message;
import rholab.text.Words;
import rholab.ui.journal.AnnulDialog;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Listing;
import rholab.ui.kit.Loaded;
import rholab.ui.kit.Section;
import rholab.ui.kit.Tone;

/** The three methods, and everything that waits for attention. */
public final class HomePage {
    private static final int SHOWN = 50;

    private record Agenda(
            List<Summary> drafts,
            List<Summary> waiting,
            List<Message> certificates,
            Optional<Message> clock,
            List<Grounds.Doubt> doubts,
            List<Message> biases) {}

    private HomePage() {}

    public static Node build(Desk desk) {
        Workspace workspace = desk.workspace();
        return Loaded.from(
                desk,
                () -> new Agenda(
                        workspace.measurements().latest(Filter.of(null, State.DRAFT), SHOWN),
                        workspace.measurements().latest(Filter.of(null, State.SIGNED), SHOWN),
                        workspace.register().warnings(),
                        workspace.archive().clockWarning(),
                        workspace.grounds().doubts(),
                        workspace.catalogue().unusableBiases()),
                (agenda, reload) -> {
                    HBox methods = Kit.beside(
                            method(desk, Kind.HYDROMETER, "F5"),
                            method(desk, Kind.PYCNOMETER, "F6", Kind.SOLID, Kind.TWO_ARM),
                            method(desk, Kind.DENSIMETER, "F7", Kind.REFERENCE_CHECK));
                    Listing<Summary> drafts = lines(desk, "drafts", "home.noDrafts", agenda.drafts);
                    Listing<Summary> waiting = lines(desk, "waiting", "home.noneWaiting", agenda.waiting);
                    Platform.runLater(() -> Optional.ofNullable(methods.lookup("#start-hydrometer"))
                            .filter(button -> !desk.dialogs().isOpen())
                            .ifPresent(Node::requestFocus));
                    return Kit.page(
                            desk.line("home.title", "title"),
                            methods,
                            attention(desk, agenda, reload),
                            Kit.grow(Kit.beside(
                                    Kit.share(desk.card("home.drafts", Kit.grow(drafts))),
                                    Kit.share(desk.card("home.waiting", Kit.grow(waiting))))));
                });
    }

    private static Node method(Desk desk, Kind kind, String key, Kind... others) {
        Button start = Kit.named(
                "start-" + kind.id(),
                desk.button("home.start", () -> desk.go().start(kind, Map.of(), null), "primary"));
        start.setText(desk.text("home.start") + "  (" + key + ")");
        FlowPane links = Kit.flow();
        Stream.of(others)
                .forEach(other -> links.getChildren()
                        .add(Kit.named(
                                "start-" + other.id(),
                                desk.button(
                                        "home.other." + other.id(),
                                        () -> desk.go().start(other, Map.of(), null),
                                        "link"))));
        return Kit.share(desk.card(
                kind.title().key(), desk.line("home.about." + kind.id(), "muted"), Kit.spacer(), links, start));
    }

    private static Node attention(Desk desk, Agenda agenda, Runnable reload) {
        VBox box = Kit.named("attention", new VBox(4));
        agenda.clock.ifPresent(warning -> box.getChildren()
                .add(alert(
                        desk,
                        warning,
                        Kit.shown(
                                desk.button(
                                        "home.confirmClock",
                                        () -> desk.call(
                                                () -> {
                                                    desk.workspace().archive().confirmClock(desk.session());
                                                    return true;
                                                },
                                                confirmed -> reload.run()),
                                        "link"),
                                desk.isHead()))));
        agenda.doubts.forEach(doubt -> box.getChildren()
                .add(alert(
                        desk,
                        Message.of("home.doubt", AnnulDialog.numbers(doubt.protocols()), doubt.why()),
                        desk.button(
                                "home.toProtocol",
                                () -> desk.go().open(doubt.protocols().get(0).id()),
                                "link"))));
        agenda.biases.forEach(warning -> box.getChildren()
                .add(alert(
                        desk,
                        warning,
                        desk.button("home.toSettings", () -> desk.go().show(Section.SETTINGS), "link"))));
        agenda.certificates.forEach(warning -> box.getChildren()
                .add(alert(
                        desk,
                        warning,
                        desk.button("home.toRegister", () -> desk.go().show(Section.REGISTER), "link"))));
        agenda.drafts.stream()
                .filter(draft -> draft.corrects() != null)
                .forEach(draft -> box.getChildren()
                        .add(alert(
                                desk,
                                Message.of(
                                        "home.correction",
                                        Objects.requireNonNull(draft.corrects()),
                                        Words.shorten(draft.subject())),
                                desk.button("home.toCorrection", () -> desk.go().open(draft.id()), "link"))));
        ScrollPane scroll = Kit.snugScroll(box);
        scroll.setMaxHeight(104);
        scroll.setMinHeight(Region.USE_PREF_SIZE);
        scroll.managedProperty().bind(Bindings.isNotEmpty(box.getChildren()));
        desk.host()
                .work()
                .aside(
                        () -> desk.workspace().charts().withOpenSignals(),
                        charts -> charts.forEach(chart -> box.getChildren()
                                .add(alert(
                                        desk,
                                        Message.of(
                                                "home.signal",
                                                chart.title(),
                                                chart.openSignals().size()),
                                        desk.button(
                                                "home.toCharts", () -> desk.go().show(Section.QUALITY), "link")))),
                        desk::refuse);
        return scroll;
    }

    private static Node alert(Desk desk, Message message, Button action) {
        return Kit.styled(Kit.row(Tone.WARNING.apply(desk.label(message)), Kit.spacer(), action), "alert");
    }

    private static Listing<Summary> lines(Desk desk, String id, String emptyKey, List<Summary> lines) {
        return new Listing<Summary>(desk, id, emptyKey)
                .column("journal.date", 85, Summary::date)
                .column("journal.sample", 110, Summary::subject)
                .column("journal.method", 135, Summary::kind)
                .column("journal.operator", 115, Summary::operator)
                .fill(lines)
                .onOpen(line -> desk.go().open(line.id()));
    }
}
