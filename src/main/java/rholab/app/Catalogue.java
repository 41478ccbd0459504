package rholab.app;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rholab.conversion.Product;
import rholab.journal.Event;
import rholab.journal.Shelf;
import rholab.json.Json;
import rholab.lab.Assessment;
import rholab.lab.Laboratory;
import rholab.lab.Life;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.Rules;
import rholab.lab.Settings;
import rholab.lab.State;
import rholab.method.AttestedPrecision;
import rholab.method.hydrometer.HydrometerSheet;
import rholab.text.Decimals;
import rholab.text.Language;
import rholab.text.Refusal;
import rholab.text.Words;

/** What the head of the laboratory decides: its details, settings and products. */
public final class Catalogue {
    private final Workspace workspace;
    private final Shelf<Laboratory> laboratory;
    private final Shelf<Settings> settings;
    private final Shelf<Material> materials;

    Catalogue(Workspace workspace) {
        this.workspace = workspace;
        this.laboratory = workspace.journal().shelf("laboratory", Laboratory.class);
        this.settings = workspace.journal().shelf("settings", Settings.class);
        this.materials = workspace.journal().shelf("material", Material.class);
    }

    void found(Laboratory details, boolean approvalRequired, Language language, Event event) {
        laboratory.put(1, details, event);
        settings.put(1, new Settings(Rules.STANDARD, approvalRequired, Settings.USUAL_IDLE), event);
        List<Material> usual = List.of(
                new Material(1, language.text("material.crude"), Product.CRUDE, true, null, false),
                new Material(2, language.text("material.gasoline"), Product.GASOLINE, false, null, false),
                new Material(3, language.text("material.jet"), Product.JET, false, null, false),
                new Material(4, language.text("material.diesel"), Product.DIESEL, false, null, false),
                new Material(5, language.text("material.fuelOil"), Product.DIESEL, true, null, false),
                new Material(6, language.text("material.lubricant"), Product.LUBRICANT, false, null, false),
                new Material(7, language.text("material.bitumen"), Product.PRODUCTS, true, null, false));
        usual.forEach(material -> materials.put(
                material.id(), material, new Event(event.operator(), Event.Action.MATERIAL_SAVED, material.name())));
    }

    public Laboratory laboratory() {
        return laboratory.get(1);
    }

    public Settings settings() {
        return settings.get(1);
    }

    public List<Material> materials() {
        return materials.all();
    }

    Optional<Material> material(long id) {
        return materials.find(id);
    }

    /** A demonstration laboratory stays one. */
    public void rename(Session session, String name, String address, String accreditation) {
        Laboratory details =
                new Laboratory(name, address, accreditation, laboratory().demonstration());
        laboratory.put(1, details, event(session, Event.Action.SETTINGS_SAVED, details));
    }

    /** Measurements that are already started keep the rules they began with. */
    public void change(Session session, UnaryOperator<Settings> change) {
        workspace.journal().write(() -> {
            Settings changed = change.apply(settings());
            if (changed.rules().pycnometerRepeatability() != null) {
                AttestedPrecision.requireSensible(changed.rules().pycnometerRepeatability(), "pycnometerRepeatability");
            }
            changed.rules().biases().stream()
                    .filter(bias -> !settings().rules().biases().contains(bias))
                    .forEach(bias -> {
                        if (!bias.equals(biasOf(bias.study()))) {
                            throw Refusal.of("bias.notApproved");
                        }
                    });
            settings.put(1, changed, event(session, Event.Action.SETTINGS_SAVED, changed));
        });
    }

    /** An id of 0 adds a product. */
    public Material save(Session session, Material material) {
        if (materials().stream()
                .anyMatch(other ->
                        other.id() != material.id() && Words.fold(other.name()).equals(Words.fold(material.name())))) {
            throw Refusal.of("material.sameName").at("name");
        }
        Material saved = new Material(
                material.id() == 0 ? materials.nextId() : material.id(),
                material.name(),
                material.product(),
                material.opaque(),
                material.limits(),
                material.retired());
        materials.put(saved.id(), saved, event(session, Event.Action.MATERIAL_SAVED, saved));
        return saved;
    }

    /** From now on, corrects the hydrometer results of the study's product. */
    public void applyBias(Session session, long study) {
        Rules.AppliedBias bias = biasOf(study);
        change(
                session,
                old -> old.withRules(old.rules()
                        .withBiases(Stream.concat(
                                        old.rules().biases().stream()
                                                .filter(other -> other.material() != bias.material()),
                                        Stream.of(bias))
                                .toList())));
    }

    /** Also when the study's report stops being in force. */
    void withdrawBias(long study, Event event) {
        Settings old = settings();
        List<Rules.AppliedBias> kept = old.rules().biases().stream()
                .filter(bias -> bias.study() != study)
                .toList();
        if (kept.size() < old.rules().biases().size()) {
            settings.put(1, old.withRules(old.rules().withBiases(kept)), event);
        }
    }

    private Rules.AppliedBias biasOf(long id) {
        Measurement study = workspace.measurements().get(id);
        Life.Signing signing = study.life().signing();
        if (study.life().state() != State.ISSUED
                || signing == null
                || !(Assessment.of(study, signing.stamp().at()).outcome() instanceof Assessment.Studied studied)) {
            throw Refusal.of("bias.notApproved");
        }
        if (!studied.study().isSignificant()) {
            throw Refusal.of(
                    "study.insignificant", Decimals.round(studied.study().mean(), 2));
        }
        return new Rules.AppliedBias(
                Objects.requireNonNull(study.basis().material()).id(),
                id,
                new HydrometerSheet.Bias(Decimals.round(studied.study().bias(), 2), String.valueOf(signing.number())));
    }

    private Event event(Session session, Event.Action action, Object content) {
        return new Event(workspace.head(session).name(), action, Json.write(content));
    }
}
