package rholab.app.form;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.conversion.DensityUnit;
import rholab.conversion.Glass;
import rholab.conversion.Product;
import rholab.lab.Basis;
import rholab.lab.Certificate;
import rholab.lab.Entry;
import rholab.lab.Fields;
import rholab.lab.Instrument;
import rholab.lab.InstrumentType;
import rholab.lab.Kind;
import rholab.lab.Life;
import rholab.lab.Limits;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.Notebook;
import rholab.lab.Offers;
import rholab.lab.Rules;
import rholab.lab.Traits;
import rholab.method.Working;
import rholab.text.Dates;
import rholab.text.Decimals;
import rholab.text.Language;

/** A made-up hydrometer test that belongs to no journal. */
@Internal
public final class Specimen {
    private Specimen() {}

    public static Measurement test(Instant now, Language language, Life.Signing signing) {
        LocalDate today = Dates.day(now);
        List<Certificate> certificates = List.of(new Certificate("000", today, today, List.of(), List.of()));
        List<Instrument> instruments = Stream.of(InstrumentType.HYDROMETER, InstrumentType.THERMOMETER)
                .map(type -> new Instrument(
                        1,
                        type,
                        language.text(type == InstrumentType.HYDROMETER ? "preset.ant1" : "preset.tl4"),
                        "000",
                        null,
                        Traits.hydrometer(DensityUnit.KG_M3, "0.5", Glass.AT_20),
                        certificates,
                        false))
                .toList();
        Map<String, Entry> entries = new HashMap<>(Offers.after(Kind.HYDROMETER, null, Rules.STANDARD, now, language)
                .entries());
        Map.of(
                        Fields.SAMPLE,
                        language.text("demo.sample", 0),
                        Fields.PLACE,
                        language.text("demo.tank", 1),
                        Fields.CUSTOMER,
                        language.text("demo.customer"),
                        Fields.SAMPLER,
                        language.text("demo.sampler"),
                        Fields.SAMPLING_STANDARD,
                        language.text("demo.samplingStandard"),
                        Fields.MATERIAL,
                        "1",
                        Fields.OPAQUE,
                        "true",
                        Fields.ROOM_TEMPERATURE,
                        "20",
                        Fields.ROOM_PRESSURE,
                        "100",
                        Fields.ROOM_HUMIDITY,
                        "50")
                .forEach((field, text) -> entries.put(field, Entry.typed(text, now)));
        for (int portion = 1; portion <= 2; portion++) {
            for (String name : Kind.HYDROMETER.portionFields()) {
                entries.put(Working.field(portion, name), Entry.typed(name.equals("reading") ? "850.0" : "19.0", now));
            }
        }
        Limits limits = new Limits(
                20,
                Decimals.of("830.0"),
                Decimals.of("870.0"),
                Limits.DecisionRule.SIMPLE,
                language.text("demo.limits"));
        return new Measurement(
                0,
                Kind.HYDROMETER,
                signing.stamp(),
                Notebook.of(entries),
                new Basis(
                        Rules.STANDARD,
                        new Material(1, language.text("material.crude"), Product.CRUDE, true, limits, false),
                        instruments,
                        null,
                        List.of()),
                Life.DRAFT.sign(signing));
    }
}
