package rholab.lab;

import java.util.List;
import java.util.Set;
import rholab.text.Message;

/** The names under which a measurement stores what was typed. Readings bear their worksheet paths. */
public final class Fields {
    public static final String SAMPLE = "sample";
    public static final String MATERIAL = "material";
    public static final String OPAQUE = "opaque";
    public static final String PLACE = "place";
    public static final String CUSTOMER = "customer";
    public static final String SAMPLED = "sampled";
    public static final String RECEIVED = "received";
    public static final String TESTED = "tested";
    public static final String ON_SITE = "onSite";
    public static final String ROOM_TEMPERATURE = "room.temperature";
    public static final String ROOM_PRESSURE = "room.pressure";
    public static final String ROOM_HUMIDITY = "room.humidity";
    public static final String ROOM_REASON = "room.reason";
    public static final String VOLATILITY = "preparation.volatility";
    public static final String VAPOUR_PRESSURE = "preparation.vapourPressure";
    public static final String POUR_POINT = "preparation.pourPoint";
    public static final String CLOUD_POINT = "preparation.cloudPoint";
    public static final String WAX = "preparation.wax";
    public static final String VISCOSITY = "preparation.viscosity";
    public static final String TEMPERATURE = "temperature";
    public static final String EDITION = "standard";
    public static final String VOLUME_TEMPERATURE = "volumeConditions.temperature";
    public static final String VOLUME_PRESSURE = "volumeConditions.pressure";
    public static final String COMMENT = "comment";
    public static final String EMPTY_MASS = "emptyMass";
    public static final String REFERENCE_READING = "referenceReading";
    public static final String WATER_READING = "waterReading";
    public static final String RECALIBRATED = "recalibrated";
    public static final String SUBJECT = "subject";
    public static final String PARTICIPANTS = "participants";
    public static final String SERIES = "series";
    public static final String GLASS = "glass";
    public static final String REFERENCE_ERROR = "referenceError";
    public static final String HYDROMETER_ERROR = "hydrometerError";
    public static final String THERMOMETER_ERROR = "thermometerError";
    public static final String BETA = "beta";
    /** Of a portion: when its hold in the thermostat began. */
    public static final String TIMER = "timer";

    public static final List<String> ROOM = List.of(ROOM_TEMPERATURE, ROOM_PRESSURE, ROOM_HUMIDITY);
    public static final List<String> PREPARATION =
            List.of(VOLATILITY, VAPOUR_PRESSURE, POUR_POINT, CLOUD_POINT, WAX, VISCOSITY);
    public static final List<String> DATES = List.of(SAMPLED, RECEIVED, TESTED);

    private static final String PORTIONS = "portions.";
    private static final Set<String> READINGS =
            Set.of(TEMPERATURE, EMPTY_MASS, REFERENCE_READING, WATER_READING, VOLUME_TEMPERATURE, VOLUME_PRESSURE);
    private static final Set<String> NOT_NUMBERS = Set.of(TIMER, "noBubbles", "stable");

    private Fields() {}

    /** The portion that a field belongs to, from 1, or 0. */
    public static int portion(String field) {
        return field.startsWith(PORTIONS)
                ? Integer.parseInt(field, PORTIONS.length(), field.lastIndexOf('.'), 10) + 1
                : 0;
    }

    /** The name without its portion. */
    public static String name(String field) {
        return field.startsWith(PORTIONS) ? field.substring(field.lastIndexOf('.') + 1) : field;
    }

    public static boolean isReading(String field) {
        return READINGS.contains(field) || (portion(field) > 0 && !NOT_NUMBERS.contains(name(field)));
    }

    public static Message label(String field) {
        return Message.of("field." + name(field));
    }

    /** The label with its portion, for where the field is named out of its step. */
    public static Message fullLabel(String field) {
        return portion(field) == 0 ? label(field) : Message.of("field.ofPortion", label(field), portion(field));
    }
}
