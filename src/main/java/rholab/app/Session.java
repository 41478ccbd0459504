package rholab.app;

import rholab.lab.Operator;

/** Proof that an operator gave their password. It holds no key. */
public final class Session {
    private final Operator operator;

    Session(Operator operator) {
        this.operator = operator;
    }

    /** As they stood at the login. */
    public Operator operator() {
        return operator;
    }
}
