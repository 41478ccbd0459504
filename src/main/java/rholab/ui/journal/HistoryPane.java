package rholab.ui.journal;

import java.util.EnumSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rholab.journal.AuditTrail;
import rholab.journal.Event;
import rholab.lab.Assessment;
import rholab.lab.Fields;
import rholab.lab.Kind;
import rholab.lab.Measurement;
import rholab.protocol.History;
import rholab.text.Message;
import rholab.text.Named;
import rholab.text.Words;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Listing;
import rholab.ui.kit.Notes;
import rholab.ui.kit.Pager;
import rholab.ui.kit.Tone;

/** The audit trail's viewer, for the whole journal or for one record. */
public final class HistoryPane {
    private HistoryPane() {}

    public static void open(Desk desk, Measurement measurement) {
        Notes changes = new Notes(desk)
                .show(Notes.all(
                        Tone.INFO,
                        History.soFar(
                                measurement,
                                Assessment.of(measurement, desk.workspace().now()),
                                true)));
        ScrollPane scroll = Kit.shown(Kit.scroll(changes), changes.isVisible());
        scroll.setMinHeight(Math.min(120, 26.0 * changes.getChildren().size()));
        scroll.setPrefHeight(scroll.getMinHeight());
        desk.dialogs()
                .show(desk.text("history.open"), 1000, Kit.column(scroll, Kit.grow(trail(desk, measurement.id()))));
    }

    static Node ofJournal(Desk desk) {
        Notes outcome = Kit.named("integrity", new Notes(desk));
        return Kit.page(
                Kit.row(desk.line("history.about", "muted"), Kit.spacer(), checkButton(desk, outcome)),
                outcome,
                Kit.grow(trail(desk, null)));
    }

    public static Button checkButton(Desk desk, Notes outcome) {
        return desk.button(
                "history.check",
                Feather.SHIELD,
                () -> desk.withProgress(
                        progress -> desk.workspace().archive().check(progress),
                        problems -> outcome.show(
                                problems.isEmpty()
                                        ? Notes.all(Tone.GOOD, List.of(Message.of("journal.sound")))
                                        : Notes.all(
                                                Tone.ERROR,
                                                problems.stream().limit(6).toList()))));
    }

    private static Node trail(Desk desk, @Nullable Long measurement) {
        Listing<AuditTrail.Line> lines = new Listing<AuditTrail.Line>(desk, "trail", "journal.nothing")
                .column("journal.number", 55, AuditTrail.Line::sequence)
                .column("history.time", 130, AuditTrail.Line::at)
                .column("login.operator", 135, line -> line.event().operator())
                .column("history.action", 190, line -> line.event().action())
                .column(
                        "history.subject",
                        130,
                        line -> line.subject().isEmpty()
                                ? ""
                                : Message.of(
                                        "history.row",
                                        Message.of("shelf." + line.subject().replaceFirst("[@/].*", "")),
                                        line.subject().replaceFirst(".*/", "")))
                .column("history.detail", 300, line -> detail(desk, line.event()))
                .column(
                        "history.hash",
                        85,
                        line -> line.hash().substring(0, Math.min(8, line.hash().length())))
                .onOpen(line -> desk.dialogs()
                        .tell(
                                "history.detail",
                                Message.of(
                                        "history.whole",
                                        line.subject(),
                                        Words.shorten(line.event().detail(), 1500),
                                        line.hash())));
        Pager<AuditTrail.Line> pager = new Pager<>(desk, lines, AuditTrail.Line::sequence);
        pager.show((before, size) -> desk.workspace().archive().trail(measurement, before, size));
        return Kit.column(Kit.grow(lines), pager);
    }

    /** The trail stores a field by its name, and a method by its id. */
    private static String detail(Desk desk, Event event) {
        Matcher entry = Pattern.compile("(?s)([\\w.]+) = (.*)").matcher(event.detail());
        if (EnumSet.of(Event.Action.ENTERED, Event.Action.NOT_STORED).contains(event.action()) && entry.matches()) {
            return desk.text("finding.atField", Fields.fullLabel(entry.group(1)), entry.group(2));
        }
        return event.action() == Event.Action.STARTED
                ? Named.find(Kind.class, event.detail()).map(desk::format).orElse(event.detail())
                : event.detail();
    }
}
