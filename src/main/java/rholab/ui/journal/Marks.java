package rholab.ui.journal;

import rholab.Internal;
import rholab.lab.Limits;
import rholab.lab.State;
import rholab.lab.Summary;
import rholab.lab.site.Particulars;
import rholab.ui.kit.Notes;
import rholab.ui.kit.Tone;

/** How a list shows a record's state and verdict: by words, colour and sign together. */
@Internal
public final class Marks {
    private Marks() {}

    public static Notes.Note state(Summary line) {
        Tone tone = line.state().isVoid() || line.failed()
                ? Tone.ERROR
                : line.state() == State.ISSUED ? Tone.GOOD : line.state() == State.SIGNED ? Tone.WARNING : Tone.INFO;
        return new Notes.Note(tone, line.standing());
    }

    /** Empty for a product without limits. */
    public static Object verdict(Particulars details) {
        return details.conformity() == null ? "" : new Notes.Note(of(details.conformity()), details.verdict());
    }

    public static Tone of(Limits.Conformity conformity) {
        return conformity == Limits.Conformity.FAILS
                ? Tone.ERROR
                : conformity == Limits.Conformity.CONFORMS ? Tone.GOOD : Tone.WARNING;
    }
}
