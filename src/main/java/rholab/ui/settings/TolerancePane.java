package rholab.ui.settings;

import java.util.Optional;
import javafx.scene.Node;
import rholab.app.Catalogue;
import rholab.lab.site.MassTolerance;
import rholab.text.Message;
import rholab.ui.kit.Desk;
import rholab.ui.kit.Field;
import rholab.ui.kit.Form;
import rholab.ui.kit.Kit;
import rholab.ui.kit.Loaded;

/** The allowed difference from a waybill, and the document that it comes from. */
final class TolerancePane {
    private TolerancePane() {}

    static Node build(Desk desk) {
        Catalogue catalogue = desk.workspace().catalogue();
        return Loaded.from(desk, catalogue::settings, (shown, reload) -> {
                    Optional<MassTolerance> set =
                            Optional.ofNullable(shown.rules().tolerance());
                    Form form = new Form(
                            desk,
                            Field.number(desk, "percent", Message.of("tolerance.percent"), "%")
                                    .set(set.map(MassTolerance::percent).orElse(null)),
                            Field.text(desk, "document", Message.of("tolerance.document"))
                                    .set(set.map(MassTolerance::document).orElse("")));
                    return Kit.page(Kit.wide(
                            640,
                            desk.card(
                                    "tolerance.title",
                                    desk.line("tolerance.about", "muted"),
                                    SettingsPage.saving(
                                            desk,
                                            form,
                                            values -> {
                                                MassTolerance given = new MassTolerance(
                                                        values.number("percent"), values.text("document"));
                                                desk.cards()
                                                        .changeSettings(
                                                                settings -> Optional.ofNullable(settings.rules()
                                                                        .tolerance()),
                                                                shown,
                                                                () -> catalogue.change(
                                                                        desk.session(),
                                                                        old -> old.withRules(old.rules()
                                                                                .withTolerance(given))));
                                            },
                                            reload))));
                })
                .following("settings");
    }
}
