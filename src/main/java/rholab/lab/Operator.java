package rholab.lab;

import rholab.text.Named;
import rholab.text.Refusal;

/** A person who may log in. One who has left is made inactive, since the records name them. */
public record Operator(long id, String name, Role role, boolean active) {
    public enum Role implements Named {
        TECHNICIAN,
        HEAD
    }

    public Operator {
        name = Texts.required(name, "name");
    }

    public boolean isHead() {
        return role == Role.HEAD;
    }

    public void requireHead() {
        if (!isHead()) {
            throw Refusal.of("rights.head");
        }
    }
}
