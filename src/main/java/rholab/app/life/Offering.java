package rholab.app.life;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import rholab.Internal;
import rholab.app.Workspace;
import rholab.conversion.Edition;
import rholab.lab.Fields;
import rholab.lab.Kind;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.Notebook;
import rholab.lab.Offers;
import rholab.lab.site.Customer;
import rholab.lab.site.SamplingPoint;
import rholab.method.standard.Apparatus;
import rholab.method.standard.Parameter;
import rholab.method.standard.TestStandard;
import rholab.text.Dates;
import rholab.text.Refusal;

/** What follows from a choice: a point brings its product, a product its look and its standard, and a standard its conversion edition. */
@Internal
public final class Offering {
    private Offering() {}

    /** The notebook with these entries' consequences, before the entries themselves go in. A new task takes those of what it carried over. */
    public static Notebook before(
            Workspace workspace, Measurement draft, Map<String, String> entries, boolean starting) {
        Instant now = workspace.now();
        Notebook notebook =
                draft.kind().isSample() ? new PointOffers(workspace, draft, entries).notebook() : draft.notebook();
        String product = entries.getOrDefault(Fields.MATERIAL, notebook.text(Fields.MATERIAL));
        boolean otherProduct = !product.equals(draft.text(Fields.MATERIAL));
        if (!starting && !otherProduct && !entries.containsKey(Fields.TEST_STANDARD)) {
            return notebook;
        }
        Optional<Material> material = workspace.catalogue().materials().stream()
                .filter(known -> product.equals(String.valueOf(known.id())))
                .findFirst();
        if (otherProduct && material.isPresent()) {
            notebook = Offers.forMaterial(notebook, material.get(), now);
        }
        Optional<Apparatus> apparatus = draft.kind().task().apparatus();
        if (apparatus.isEmpty()) {
            return notebook;
        }
        if (starting || otherProduct) {
            notebook = Offers.offer(
                    notebook,
                    Fields.TEST_STANDARD,
                    material.map(Material::standard)
                            .flatMap(workspace.standards()::enabled)
                            .filter(usual -> usual.apparatus() == apparatus.get())
                            .map(TestStandard::id)
                            .orElse(""),
                    now);
        }
        String standard = entries.getOrDefault(Fields.TEST_STANDARD, notebook.text(Fields.TEST_STANDARD));
        Edition edition = workspace
                .standards()
                .enabled(standard)
                .flatMap(chosen -> chosen.choice(Parameter.EDITION, Edition.class))
                .orElse(draft.basis().rules().edition());
        return starting || !standard.equals(draft.text(Fields.TEST_STANDARD))
                ? Offers.offer(notebook, Fields.EDITION, edition.id(), now)
                : notebook;
    }

    /** As the record is to hold them: a registered name in its own spelling, a date with its year, a time with its colon. */
    public static Map<String, String> spelt(Workspace workspace, Kind kind, Map<String, String> entries) {
        Map<String, String> spelt = new LinkedHashMap<>(entries);
        if (kind.isSample()) {
            spelt.computeIfPresent(
                    Fields.PLACE,
                    (field, text) -> workspace
                            .sites()
                            .point(text)
                            .map(SamplingPoint::name)
                            .orElse(text));
            spelt.computeIfPresent(
                    Fields.CUSTOMER,
                    (field, text) ->
                            workspace.sites().customer(text).map(Customer::name).orElse(text));
        }
        spelt.computeIfPresent(Fields.SAMPLED_TIME, (field, text) -> {
            try {
                return Dates.parseTime(text).toString();
            } catch (Refusal explainedAtItsField) {
                return text;
            }
        });
        Fields.DATES.forEach(date -> spelt.computeIfPresent(
                date, (field, text) -> Dates.inYear(text, workspace.today().getYear())));
        return spelt;
    }
}
