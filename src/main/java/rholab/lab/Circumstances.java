package rholab.lab;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import rholab.method.Finding;
import rholab.method.Room;
import rholab.method.Span;
import rholab.text.Decimals;
import rholab.text.Message;
import rholab.text.Refusal;

/** What gates signing besides the readings: the sample's description, the room, certificates and the densimeter's check. */
final class Circumstances {

    private final Measurement measurement;
    private final Form form;
    private final Instant now;
    private final Kind kind;

    Circumstances(Measurement measurement, Form form, Instant now) {
        this.measurement = measurement;
        this.form = form;
        this.now = now;
        this.kind = measurement.kind();
    }

    void check() {
        if (kind.isSigned()) {
            form.require(kind == Kind.STUDY ? Fields.SUBJECT : Fields.SAMPLE);
            checkMaterial();
            if (kind.asksOpacity()) {
                form.require(Fields.OPAQUE);
            }
            form.require(Fields.PLACE);
        }
        checkDates();
        if (kind.isTest()) {
            checkRoom();
        }
        kind.instruments().forEach(this::checkInstrument);
        if (kind == Kind.DENSIMETER
                && measurement.basis().instrument(InstrumentType.DENSIMETER).isPresent()) {
            checkDensimeter();
        }
        if (kind.isWeighed()) {
            checkWeighings();
        }
    }

    private void checkMaterial() {
        Material material = measurement.basis().material();
        if (form.require(Fields.MATERIAL) && (material == null || material.retired())) {
            form.block(Fields.MATERIAL, Message.of(material == null ? "material.unknown" : "material.retired"));
        }
    }

    private void checkWeighings() {
        Hold.shortfalls(measurement).forEach(form::report);
        Calibration calibration = measurement.basis().calibration();
        Stream.ofNullable(calibration)
                .map(Calibration::deviations)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .forEach(deviation -> form.report(Finding.warning(
                        InstrumentType.PYCNOMETER.field(), Message.of("calibration.deviation", deviation))));
        CalibrationForm.coarseMasses(measurement).ifPresent(form::report);
    }

    /** The protocol says so wherever the date is not the day on which the readings were entered. */
    private void remarkOnDate() {
        List<LocalDate> days = (kind.isTest()
                        ? measurement.notebook().readingTimes().stream()
                        : Stream.ofNullable(measurement.notebook().entries().get(Fields.SERIES))
                                .map(Entry::at))
                .map(measurement::day)
                .distinct()
                .toList();
        if (days.stream().anyMatch(day -> !day.equals(measurement.date()))) {
            form.report(Finding.remark(Message.of("date.byHand", days)));
        }
    }

    private void checkDates() {
        Entry tested = measurement.notebook().entries().get(Fields.TESTED);
        if (tested != null && tested.source() == Entry.Source.OFFERED) {
            measurement.notebook().readingTimes().stream()
                    .findFirst()
                    .map(measurement::day)
                    .filter(measurement.date()::isBefore)
                    .ifPresent(day -> form.block(Fields.TESTED, Message.of("date.stale", day)));
        }
        remarkOnDate();
        LocalDate earlier = null;
        for (String field : kind.isTest() ? Fields.DATES : List.of(Fields.TESTED)) {
            LocalDate date = form.date(field);
            if (date != null && date.isAfter(measurement.day(now))) {
                form.block(field, Message.of("date.future", measurement.day(now)));
            } else if (date != null && earlier != null && date.isBefore(earlier)) {
                form.block(field, Message.of("date.order", earlier));
            }
            earlier = date == null ? earlier : date;
        }
    }

    private void checkRoom() {
        BigDecimal temperature = form.number(
                Fields.ROOM_TEMPERATURE, value -> Span.check(Room.POSSIBLE_TEMPERATURE, value, "room.impossible"));
        BigDecimal pressure = form.number(Fields.ROOM_PRESSURE, Circumstances::checkPressure);
        BigDecimal humidity = form.number(
                Fields.ROOM_HUMIDITY, value -> Span.check(Room.POSSIBLE_HUMIDITY, value, "room.impossible"));
        for (String field : Fields.ROOM) {
            if (Offers.isStale(measurement.notebook(), field, measurement.date().atStartOfDay(measurement.zone()))) {
                form.block(field, Message.of("room.stale"));
            }
        }
        if (temperature == null || pressure == null || humidity == null) {
            return;
        }
        Room room = new Room(temperature, pressure, humidity);
        if (!measurement.notebook().isTicked(Fields.ON_SITE)
                && !room.deviations().isEmpty()) {
            room.deviations().forEach(form::report);
            if (form.require(Fields.ROOM_REASON)) {
                form.report(Finding.warning("", Message.of("room.reason", measurement.text(Fields.ROOM_REASON))));
            }
        }
        if (kind == Kind.DENSIMETER) {
            measurement.number(Fields.TEMPERATURE).flatMap(room::condensation).ifPresent(form::report);
        }
    }

    /** Most barometers in these rooms show millimetres of mercury. */
    private static void checkPressure(BigDecimal pressure) {
        if (Decimals.within(pressure, 600, 810)) {
            throw Refusal.of("room.mercury", pressure, Decimals.round(pressure.doubleValue() * 0.133322, 1));
        }
        Span.check(Room.POSSIBLE_PRESSURE, pressure, "room.impossible");
    }

    private void checkInstrument(InstrumentType type) {
        Optional<Instrument> instrument = measurement.basis().instrument(type);
        if (instrument.isPresent()) {
            instrument.get().unfitOn(measurement.date()).ifPresent(why -> form.block(type.field(), why));
            if (instrument.get().retired()) {
                form.block(type.field(), Message.of("instrument.retired"));
            }
        } else if (kind.requires(type) && form.require(type.field())) {
            form.block(type.field(), Message.of("instrument.unknown"));
        }
    }

    /** A later check does not make good the readings that were taken without one. */
    private void checkDensimeter() {
        List<DensimeterCheck> checks = measurement.basis().checks();
        List<Instant> moments = measurement.readingSpan(now);
        Optional<Message> bar = checks.isEmpty() ? Optional.of(Message.of("reference.none")) : Optional.empty();
        for (int index = 0; bar.isEmpty() && index < checks.size(); index++) {
            bar = checks.get(index)
                    .barsSamples(
                            moments.get(index),
                            measurement.number(Fields.TEMPERATURE).orElse(null));
        }
        checks.stream()
                .map(DensimeterCheck::entered)
                .filter(Objects::nonNull)
                .forEach(entered -> form.report(Finding.remark(Message.of("reference.datedBack", entered))));
        boolean measured = !measurement.notebook().readingTimes().isEmpty();
        bar.ifPresent(why -> form.report(Finding.blocker(
                InstrumentType.DENSIMETER.field(),
                Message.of(measured ? "reference.remeasure" : "reference.first", why),
                Finding.Cure.PREREQUISITE)));
    }
}
