package rholab.lab.site;

import org.jspecify.annotations.Nullable;
import rholab.Internal;
import rholab.lab.Texts;
import rholab.text.Named;
import rholab.text.Words;

/**
 * Where samples are taken. A record names it by its text, so it is retired and never renamed away.
 *
 * @param type none for one that was taken from the journal, until someone says
 * @param material the id of its usual product, or 0
 * @param customer its usual one, or empty
 */
@Internal
public record SamplingPoint(
        long id, String name, @Nullable Type type, long material, String customer, boolean retired) {
    public enum Type implements Named {
        TANK,
        RAIL_TANKER,
        ROAD_TANKER,
        PIPELINE
    }

    public SamplingPoint {
        name = Texts.required(name, "name");
        customer = Texts.line(customer, "customer");
    }

    /** For a name that has only been typed. The usual abbreviations of steel tanks say what it is. */
    public static SamplingPoint named(String name, long material, String customer) {
        return new SamplingPoint(
                0,
                name,
                Words.key(name).matches("(рвс|ргс|резервуар|tank(?!er)).*") ? Type.TANK : null,
                material,
                customer,
                false);
    }

    public SamplingPoint withId(long other) {
        return new SamplingPoint(other, name, type, material, customer, retired);
    }

    /** Whether its volume is measured under no excess pressure. */
    public boolean isVented() {
        return type != null && type != Type.PIPELINE;
    }

    /** A tanker brings another load each time, so its last result says nothing of the next. */
    public boolean keepsItsContents() {
        return type != Type.RAIL_TANKER && type != Type.ROAD_TANKER;
    }
}
