package rholab.app.shift;

import java.util.Set;
import rholab.Internal;
import rholab.text.Message;

/** Values from outside on their way into the journal. They are planned, shown, and only then stored. */
@Internal
public interface Intake {
    Plan plan();

    /** Does what was shown, with the questions that a person has agreed to, wholly or not at all. Gives how many values went in. */
    int carryOut(Plan shown, Set<Message> agreed);
}
