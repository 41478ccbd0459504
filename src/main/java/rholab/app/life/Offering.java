package rholab.app.life;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import rholab.Internal;
import rholab.app.Workspace;
import rholab.conversion.Edition;
import rholab.lab.Fields;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.Notebook;
import rholab.lab.Offers;
import rholab.method.standard.Apparatus;
import rholab.method.standard.Parameter;
import rholab.method.standard.TestStandard;

/** What follows from a choice: a product brings its look and its standard, and a standard its conversion edition. */
@Internal
public final class Offering {
    private Offering() {}

    /** The notebook with these entries' consequences, before the entries themselves go in. A new task takes those of what it carried over. */
    public static Notebook before(
            Workspace workspace, Measurement draft, Map<String, String> entries, boolean starting) {
        Instant now = workspace.now();
        Notebook notebook = draft.notebook();
        String product = entries.getOrDefault(Fields.MATERIAL, draft.text(Fields.MATERIAL));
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
}
