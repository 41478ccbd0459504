package rholab.lab.flag;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.lab.Limits;
import rholab.text.Named;

/** Something that a reader must know of a record. The gravest comes first, and the id is the code that commands answer. */
@Internal
public enum Flag implements Named {
    /** It is annulled, replaced or returned. */
    VOID,
    /** Something that it rests on, however indirectly, has lost its force, and no head has judged that loss. */
    IN_DOUBT,
    /** It fails its norm, or is a check that failed. */
    OFF_NORM,
    /** Its mass differs from the waybill by more than is allowed, either way. */
    WAYBILL,
    /** It lies in the guard band. */
    NEAR_NORM,
    /** It has a norm, but no verdict. */
    NOT_JUDGED,
    /** It may be the wrong bottle, or its volume is implausible. Only a draft has this flag, since signing answers the question. */
    UNUSUAL,
    /** It departs from its method. */
    DEVIATION,
    /** Its first portions disagreed, or one was discarded. */
    RETESTED,
    /** An accepted reading, or something else that its protocol lists as changed, was changed. */
    CHANGED;

    /** Whether the figures cannot be used as they stand. */
    public boolean isGrave() {
        return compareTo(WAYBILL) <= 0;
    }

    /** A mended typing slip is told, but holds nobody up. */
    public boolean asksAttention() {
        return this != CHANGED;
    }

    /** None for a result that conforms. */
    public static Optional<Flag> of(Limits.Conformity conformity) {
        return switch (conformity) {
            case CONFORMS -> Optional.empty();
            case FAILS -> Optional.of(OFF_NORM);
            case UNDECIDED -> Optional.of(NEAR_NORM);
            case NO_ERROR, OTHER_TEMPERATURE -> Optional.of(NOT_JUDGED);
        };
    }

    /** Each once, the gravest first. */
    public static List<Flag> ranked(Stream<Flag> flags) {
        return flags.distinct().sorted().toList();
    }

    public static List<String> codes(List<Flag> flags) {
        return flags.stream().map(Flag::id).toList();
    }
}
