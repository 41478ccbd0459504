package rholab.ui.workflow;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import rholab.app.Workspace;
import rholab.lab.Instrument;
import rholab.lab.InstrumentType;
import rholab.lab.Material;
import rholab.text.Language;
import rholab.ui.kit.Field;

/** What a workflow's lists offer, and which instruments can be asked for a reading. */
public record Choices(List<Material> materials, List<Instrument> instruments, Set<Long> connected) {
    public static Choices read(Workspace workspace) {
        List<Instrument> instruments = workspace.register().all();
        return new Choices(
                workspace.catalogue().materials(),
                instruments,
                instruments.stream()
                        .map(Instrument::id)
                        .filter(id -> workspace.register().link(id).isPresent())
                        .collect(Collectors.toSet()));
    }

    /** A retired entry is offered only to the record that has it already. */
    List<Field.Option> materials(String chosen) {
        return materials.stream()
                .filter(material -> !material.retired() || chosen.equals(String.valueOf(material.id())))
                .map(material -> new Field.Option(String.valueOf(material.id()), material.name()))
                .toList();
    }

    List<Field.Option> instruments(InstrumentType type, String chosen, Language language) {
        return instruments.stream()
                .filter(instrument -> instrument.type() == type
                        && (!instrument.retired() || chosen.equals(String.valueOf(instrument.id()))))
                .map(instrument -> new Field.Option(
                        String.valueOf(instrument.id()),
                        instrument.range() == null
                                ? language.format(instrument.title())
                                : language.text(
                                        "workflow.ranged",
                                        instrument.title(),
                                        instrument.range().from(),
                                        instrument.range().to())))
                .toList();
    }
}
