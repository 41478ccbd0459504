package rholab.lab;

import rholab.text.Refusal;

/**
 * What the head of the laboratory decides.
 *
 * @param idleMinutes after which the screen locks
 */
public record Settings(Rules rules, boolean approvalRequired, int idleMinutes) {
    public static final int LONGEST_IDLE = 240;
    public static final int USUAL_IDLE = 15;

    public Settings {
        if (idleMinutes < 1 || idleMinutes > LONGEST_IDLE) {
            throw Refusal.of("input.range", 1, LONGEST_IDLE).at("idleMinutes");
        }
    }

    public Settings withRules(Rules others) {
        return new Settings(others, approvalRequired, idleMinutes);
    }
}
