package rholab.lab.flag;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import rholab.Internal;
import rholab.lab.Assessment;
import rholab.lab.Limits;
import rholab.lab.Measurement;
import rholab.text.Message;

/**
 * An account in the few words that a table's cell holds.
 *
 * @param flags the gravest first
 * @param conforms whether the record was judged against a norm, and meets it
 */
@Internal
public record Brief(List<Flag> flags, boolean conforms) {
    public static Brief of(Measurement record, Assessment assessment, Account account) {
        return new Brief(
                account.flags(),
                assessment
                        .result()
                        .flatMap(result -> Objects.requireNonNull(record.basis().material())
                                .conformity(result))
                        .equals(Optional.of(Limits.Conformity.CONFORMS)));
    }

    public Optional<Flag> gravest() {
        return flags.stream().findFirst();
    }

    /** Every flag. That the density conforms comes after them, so that it is never read as the whole verdict. */
    public List<Object> whole() {
        return Stream.<Object>concat(
                        flags.stream(),
                        Stream.of(Message.of(flags.isEmpty() ? "flag.conforms" : "flag.densityConforms"))
                                .filter(unused -> conforms && !flags.contains(Flag.VOID)))
                .toList();
    }

    /** The gravest flag, and how many more there are. Empty where there is nothing to say. */
    public Object shortest() {
        return flags.size() > 1
                ? Message.of("flag.andMore", flags.get(0), flags.size() - 1)
                : whole().stream().findFirst().orElse("");
    }
}
