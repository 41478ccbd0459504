package rholab.lab.site;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.lab.Fields;
import rholab.lab.Measurement;
import rholab.lab.Texts;
import rholab.text.Named;
import rholab.text.Refusal;
import rholab.text.Words;

/**
 * Where samples are taken. A record names it by its text, so it is retired and never renamed away.
 *
 * @param type none for one that was taken from the journal, until someone says
 * @param material the id of its usual product, or 0
 * @param customer its usual one, or empty
 * @param capacity in m³, where it is known
 */
@Internal
public record SamplingPoint(
        long id,
        String name,
        @Nullable Type type,
        long material,
        String customer,
        boolean retired,
        @Nullable BigDecimal capacity) {
    public enum Type implements Named {
        TANK,
        RAIL_TANKER,
        ROAD_TANKER,
        PIPELINE
    }

    public SamplingPoint {
        name = Texts.required(name, "name");
        customer = Texts.line(customer, "customer");
        if (capacity != null) {
            Refusal.inField("capacity", () -> Tonnage.checkVolume(capacity));
        }
    }

    public SamplingPoint(long id, String name, @Nullable Type type, long material, String customer, boolean retired) {
        this(id, name, type, material, customer, retired, null);
    }

    /** For a name that has only been typed. */
    public static SamplingPoint named(String name, long material, String customer) {
        return new SamplingPoint(0, name, typeByName(name), material, customer, false);
    }

    /** The usual words and abbreviations say what it is. */
    private static @Nullable Type typeByName(String name) {
        String key = Words.key(name);
        if (key.matches("(рвс|ргс|резервуар|tank(?!er|car|truck|wagon)).*")) {
            return Type.TANK;
        }
        if (key.matches("(автоцистерн|автоэстакад|автослив|бензовоз|ац\\d|truck|tanktruck|roadtanker).*")) {
            return Type.ROAD_TANKER;
        }
        if (key.matches("(жд)?(цистерн|вагон).*|(жд)?эстакад.*|(wagon|railtanker|tankcar|tankwagon|car\\d).*")) {
            return Type.RAIL_TANKER;
        }
        return key.matches("(сикн|трубопровод|нефтепровод|pipeline).*") ? Type.PIPELINE : null;
    }

    /** A record's point as the register has it, or else as its name suggests. */
    public static Optional<SamplingPoint> of(Measurement record) {
        return Optional.ofNullable(Site.of(record).point())
                .or(() -> Optional.of(record.text(Fields.PLACE))
                        .filter(place -> !place.isEmpty())
                        .map(place -> named(Words.shorten(place), 0, "")));
    }

    public SamplingPoint with(long otherId, String otherCustomer) {
        return new SamplingPoint(otherId, name, type, material, otherCustomer, retired, capacity);
    }

    public Optional<Type> likelyType() {
        return Optional.ofNullable(type == null ? typeByName(name) : type);
    }

    /** Only there is a volume measured under excess pressure. */
    public boolean isPipeline() {
        return likelyType().equals(Optional.of(Type.PIPELINE));
    }

    /** A tanker brings another load each time, so its last result says nothing of the next. */
    public boolean keepsItsContents() {
        return likelyType().flatMap(Vessel::of).isEmpty();
    }

    /** Whether it is one wagon, by its number of eight digits, and so no place to come back to. */
    public boolean isOneWagon() {
        return name.matches("(?s)(.*\\D)?\\d{8}(\\D.*)?");
    }
}
