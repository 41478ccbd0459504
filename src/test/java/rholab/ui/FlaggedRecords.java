package rholab.ui;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rholab.app.Catalogue;
import rholab.app.TestLab;
import rholab.conversion.Product;
import rholab.lab.Fields;
import rholab.lab.Kind;
import rholab.lab.Limits;
import rholab.lab.Material;
import rholab.lab.flag.Flag;
import rholab.method.Working;
import rholab.text.Language;

/** Makes a sample whose gravest flag is the wanted one. At 20 °C on a 20 °C scale, a clear sample's ρ20 is its reading. */
record FlaggedRecords(TestLab lab) {
    long draft(Flag flag, String place) {
        Map<String, String> entries = new HashMap<>(
                Map.of(Fields.SAMPLE, place, Fields.PLACE, place, Fields.MATERIAL, "4", Fields.ROOM_TEMPERATURE, "21"));
        Stream.of(1, 2)
                .forEach(portion -> Map.of("temperatureBefore", "20", "reading", "835", "temperatureAfter", "20")
                        .forEach((field, text) -> entries.put(Working.field(portion, field), text)));
        long id = lab.workspace
                .measurements()
                .start(lab.technician, Kind.HYDROMETER, Language.RUSSIAN, entries)
                .id();
        List<String> pairs = switch (flag) {
            case VOID -> List.of();
            // Crude oil takes the study's bias, and that study is annulled later.
            case IN_DOUBT -> List.of(Fields.MATERIAL, "1");
            case OFF_NORM -> List.of("portions.0.reading", "850", "portions.1.reading", "850");
            case WAYBILL ->
                List.of(
                        "volume",
                        "60",
                        Fields.VOLUME_TEMPERATURE,
                        "20",
                        Fields.VOLUME_PRESSURE,
                        "0",
                        "waybill.mass",
                        "51643",
                        "waybill.error",
                        "0,65");
            case NEAR_NORM -> List.of(Fields.MATERIAL, guarded());
            // The method states no error above 24.5 °C, so a guard band has nothing to go by.
            case NOT_JUDGED ->
                List.of(
                        Fields.MATERIAL,
                        guarded(),
                        "portions.0.temperatureBefore",
                        "25",
                        "portions.0.temperatureAfter",
                        "25",
                        "portions.1.temperatureBefore",
                        "25",
                        "portions.1.temperatureAfter",
                        "25");
            case UNUSUAL -> List.of(Fields.SAMPLE, "П-3");
            case DEVIATION -> List.of(Fields.ROOM_HUMIDITY, "85", Fields.ROOM_REASON, "Ремонт");
            case RETESTED -> {
                lab.workspace.measurements().discard(lab.technician, id, 2, "Пузырёк");
                yield List.of(
                        "portions.1.temperatureBefore",
                        "20",
                        "portions.1.reading",
                        "835",
                        "portions.1.temperatureAfter",
                        "20");
            }
            case CHANGED -> List.of("portions.0.reading", "835,1");
        };
        lab.enter(id, Fields.ROOM_HUMIDITY, "45");
        IntStream.range(0, pairs.size() / 2)
                .forEach(pair -> lab.enter(id, pairs.get(2 * pair), pairs.get(2 * pair + 1)));
        return id;
    }

    /** How a document words the reason for the flag. */
    static String printed(Flag flag) {
        return switch (flag) {
            case VOID -> "Аннулирован";
            case IN_DOUBT -> "под вопросом";
            case OFF_NORM -> "не соответствует";
            case WAYBILL -> "БОЛЬШЕ допустимого";
            case NEAR_NORM -> "Соответствие не установлено";
            case NOT_JUDGED -> "Соответствие не оценено";
            case UNUSUAL -> "уже есть в журнале";
            case DEVIATION -> "Влажность 85";
            case RETESTED -> "Пузырёк";
            case CHANGED -> "После ввода исправлены";
        };
    }

    private String guarded() {
        Catalogue catalogue = lab.workspace.catalogue();
        return String.valueOf(catalogue.materials().stream()
                .filter(product -> product.name().equals("Топливо"))
                .findFirst()
                .orElseGet(() -> catalogue.save(
                        lab.head,
                        new Material(
                                0,
                                "Топливо",
                                Product.DIESEL,
                                false,
                                new Limits(20, null, new BigDecimal("835"), Limits.DecisionRule.GUARDED, "ТУ-2"),
                                false)))
                .id());
    }
}
