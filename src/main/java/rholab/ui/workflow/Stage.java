package rholab.ui.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rholab.lab.Assessment;
import rholab.lab.Fields;
import rholab.lab.InstrumentType;
import rholab.lab.Kind;
import rholab.lab.Measurement;
import rholab.method.Working;
import rholab.text.Message;

/**
 * One step of a guided task.
 *
 * @param portion from 1; 0 for the other steps
 */
record Stage(String name, int portion, List<String> fields) {
    static final String INSTRUMENTS = "instruments";
    static final String PREPARATION = "preparation";
    static final String SERIES = "series";
    static final String RESULT = "result";

    /** The steps as the task stands now: a failed check adds portions, a failed reference adds the water. */
    static List<Stage> of(Measurement measurement, Assessment assessment, int leastPortions) {
        Kind kind = measurement.kind();
        List<Stage> stages = new ArrayList<>(
                kind == Kind.STUDY
                        ? study()
                        : kind.isTest() ? test(measurement, assessment) : service(measurement, assessment));
        for (int portion = 1; portion <= Math.max(assessment.portions(), leastPortions); portion++) {
            int number = portion;
            stages.add(new Stage(
                    kind.isCalibration() ? "weighing" : "portion",
                    portion,
                    kind.portionFields().stream()
                            .map(name -> Working.field(number, name))
                            .toList()));
        }
        List<String> last = kind == Kind.SOLID || kind == Kind.STUDY
                ? List.of(Fields.COMMENT)
                : List.of(Fields.VOLUME_TEMPERATURE, Fields.VOLUME_PRESSURE, Fields.EDITION, Fields.COMMENT);
        stages.add(new Stage(
                RESULT,
                0,
                !kind.isSigned()
                        ? List.of()
                        : measurement.life().replaces().isEmpty()
                                ? last
                                : Stream.concat(last.stream(), Stream.of(Fields.RENEWED))
                                        .toList()));
        return stages;
    }

    private static List<Stage> test(Measurement measurement, Assessment assessment) {
        Kind kind = measurement.kind();
        List<Stage> stages = new ArrayList<>();
        stages.add(plain(
                "sample",
                Stream.of(
                                Fields.SAMPLE,
                                Fields.MATERIAL,
                                Fields.OPAQUE,
                                Fields.PLACE,
                                Fields.CUSTOMER,
                                Fields.SAMPLED,
                                Fields.RECEIVED,
                                Fields.TESTED)
                        .filter(field -> kind.asksOpacity() || !field.equals(Fields.OPAQUE))));
        stages.add(plain(
                "room",
                Stream.of(List.of(Fields.ON_SITE), Fields.ROOM, ifWanted(measurement, assessment, Fields.ROOM_REASON))
                        .flatMap(List::stream)));
        if (kind == Kind.HYDROMETER) {
            stages.add(plain(PREPARATION, Fields.PREPARATION.stream()));
        } else if (kind == Kind.PYCNOMETER || kind == Kind.TWO_ARM) {
            stages.add(plain(PREPARATION, Stream.of(Fields.VAPOUR_PRESSURE, Fields.VISCOSITY)));
        }
        stages.add(plain(
                INSTRUMENTS,
                Stream.concat(
                        instruments(kind), kind == Kind.HYDROMETER ? Stream.empty() : Stream.of(Fields.TEMPERATURE))));
        return stages;
    }

    private static List<Stage> service(Measurement measurement, Assessment assessment) {
        Kind kind = measurement.kind();
        if (kind.isCalibration()) {
            return List.of(
                    plain(INSTRUMENTS, Stream.concat(instruments(kind), Stream.of(Fields.TESTED))),
                    plain("empty", Stream.of(Fields.TEMPERATURE, Fields.EMPTY_MASS)));
        }
        return Stream.of(
                        plain(
                                INSTRUMENTS,
                                Stream.concat(instruments(kind), Stream.of(Fields.TESTED, Fields.RECALIBRATED))),
                        plain("reference", Stream.of(Fields.TEMPERATURE, Fields.REFERENCE_READING)),
                        plain("water", ifWanted(measurement, assessment, Fields.WATER_READING).stream()))
                .filter(stage -> !stage.fields.isEmpty())
                .toList();
    }

    private static List<Stage> study() {
        return List.of(
                plain(
                        "study",
                        Stream.of(
                                Fields.SUBJECT,
                                Fields.MATERIAL,
                                Fields.OPAQUE,
                                Fields.PLACE,
                                Fields.PARTICIPANTS,
                                Fields.TESTED)),
                plain(
                        "errors",
                        Stream.of(
                                Fields.REFERENCE_ERROR,
                                Fields.HYDROMETER_ERROR,
                                Fields.THERMOMETER_ERROR,
                                Fields.BETA,
                                Fields.GLASS,
                                Fields.EDITION)),
                plain(SERIES, Stream.of(Fields.SERIES)));
    }

    /** A field that appears when the assessment asks for it, and stays while it has been touched. */
    private static List<String> ifWanted(Measurement measurement, Assessment assessment, String field) {
        return assessment.at(field).isPresent() || !measurement.text(field).isEmpty() ? List.of(field) : List.of();
    }

    private static Stream<String> instruments(Kind kind) {
        return kind.instruments().stream().map(InstrumentType::field);
    }

    private static Stage plain(String name, Stream<String> fields) {
        return new Stage(name, 0, fields.toList());
    }

    String id() {
        return portion == 0 ? name : name + "-" + portion;
    }

    Message title() {
        return Message.of("stage." + name, portion);
    }

    /** What to do, with the clause. */
    Message hint(Kind kind) {
        boolean ownWords = portion > 0 || name.equals(INSTRUMENTS) || name.equals(RESULT);
        String family = portion > 0
                ? kind.id()
                : name.equals(RESULT)
                        ? (kind.isSigned() ? "signed" : "recorded")
                        : kind.isWeighed() ? "weighed" : kind.id();
        return Message.of("hint." + name + (ownWords ? "." + family : ""));
    }
}
