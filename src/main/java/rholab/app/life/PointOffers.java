package rholab.app.life;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rholab.app.Workspace;
import rholab.lab.Entry;
import rholab.lab.Fields;
import rholab.lab.Instrument;
import rholab.lab.InstrumentType;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.Notebook;
import rholab.lab.Offers;
import rholab.lab.Summary;
import rholab.lab.site.SamplingPoint;
import rholab.lab.site.Tonnage;
import rholab.method.Span;
import rholab.text.Decimals;

/** What a sampling point brings: its product, its customer, a hydrometer of the right range, and no excess pressure. */
final class PointOffers {
    private final Workspace workspace;
    private final Measurement draft;
    private final Map<String, String> entries;
    private final Optional<SamplingPoint> point;
    private Notebook notebook;

    PointOffers(Workspace workspace, Measurement draft, Map<String, String> entries) {
        this.workspace = workspace;
        this.draft = draft;
        this.entries = entries;
        this.notebook = draft.notebook();
        this.point = workspace.sites().point(text(Fields.PLACE));
    }

    private String text(String field) {
        return entries.getOrDefault(field, notebook.text(field));
    }

    private boolean changes(String field) {
        return !text(field).equals(draft.text(field));
    }

    private void offer(String field, String text) {
        if (!entries.containsKey(field) && draft.kind().task().field(field).isPresent()) {
            notebook = Offers.offer(notebook, field, text, workspace.now());
        }
    }

    Notebook notebook() {
        boolean correction = draft.life().corrected().isPresent();
        if (changes(Fields.PLACE) && !correction) {
            offerProductAndCustomer();
        }
        if ((changes(Fields.PLACE) || changes(Fields.MATERIAL))
                && draft.notebook().isUntouched()
                && draft.kind().instruments().contains(InstrumentType.HYDROMETER)) {
            offerHydrometer();
        }
        // A program that has the last test's point carried over, as in 1.0.0, asks for its air too.
        boolean carried = Optional.ofNullable(notebook.entries().get(Fields.PLACE))
                .filter(place -> place.source() == Entry.Source.OFFERED)
                .isPresent();
        if (changes(Fields.ON_SITE) && Boolean.parseBoolean(text(Fields.ON_SITE)) && !correction && !carried) {
            // The laboratory's air, and what measured it, say nothing of the site's.
            Stream.concat(
                            Fields.ROOM.stream(),
                            Stream.of(InstrumentType.BAROMETER.field(), InstrumentType.HYGROMETER.field()))
                    .forEach(field -> offer(field, ""));
        }
        boolean conditions = !(text(Tonnage.VOLUME) + text(Fields.VOLUME_TEMPERATURE)).isBlank();
        if ((conditions || !text(Fields.VOLUME_PRESSURE).isEmpty())
                && Stream.of(Fields.PLACE, Tonnage.VOLUME, Fields.VOLUME_TEMPERATURE)
                        .anyMatch(this::changes)) {
            offer(
                    Fields.VOLUME_PRESSURE,
                    conditions && point.filter(SamplingPoint::isVented).isPresent() ? "0" : "");
        }
        return notebook;
    }

    /** What one chosen point brought does not stay with another. */
    private void offerProductAndCustomer() {
        Entry before = draft.notebook().entries().get(Fields.PLACE);
        if (point.isPresent()
                || (before != null
                        && before.source() != Entry.Source.OFFERED
                        && !before.text().isEmpty())) {
            offer(
                    Fields.MATERIAL,
                    point.flatMap(known -> workspace.catalogue().material(known.material()))
                            .filter(material -> !material.retired())
                            .map(material -> String.valueOf(material.id()))
                            .orElse(""));
            offer(Fields.CUSTOMER, point.map(SamplingPoint::customer).orElse(""));
        }
    }

    /** The scale that holds the point's last result with most room to spare; without one, the scale that covers most of the product's usual span. */
    private void offerHydrometer() {
        Optional<Material> material = workspace.catalogue().materials().stream()
                .filter(known -> text(Fields.MATERIAL).equals(String.valueOf(known.id())))
                .findFirst();
        Optional<Span> expected = material.flatMap(product -> workspace
                .sites()
                .lastAt(text(Fields.PLACE), draft.id())
                .filter(last -> last.materialId() == product.id())
                .map(Summary::rho20)
                .map(last -> new Span(last.subtract(BigDecimal.TEN), last.add(BigDecimal.TEN)))
                .or(product::usualSpan));
        String field = InstrumentType.HYDROMETER.field();
        expected.ifPresent(span -> offer(
                field,
                workspace.register().all().stream()
                        .filter(instrument -> instrument.type() == InstrumentType.HYDROMETER
                                && !instrument.retired()
                                && covered(instrument, span) > 0)
                        .max(Comparator.comparing((Instrument instrument) ->
                                        instrument.unfitOn(draft.date()).isEmpty())
                                .thenComparingDouble(instrument -> covered(instrument, span))
                                .thenComparing(instrument -> middle(instrument.densityRange())
                                        .subtract(middle(span))
                                        .abs()
                                        .negate())
                                .thenComparing(instrument -> text(field).equals(String.valueOf(instrument.id()))))
                        .map(instrument -> String.valueOf(instrument.id()))
                        .orElse("")));
    }

    private static double covered(Instrument hydrometer, Span expected) {
        Span range = hydrometer.densityRange();
        return range.to()
                .min(expected.to())
                .subtract(range.from().max(expected.from()))
                .doubleValue();
    }

    private static BigDecimal middle(Span span) {
        return Decimals.mean(List.of(span.from(), span.to()));
    }
}
