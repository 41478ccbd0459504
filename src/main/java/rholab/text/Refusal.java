package rholab.text;

import org.jspecify.annotations.Nullable;

/** Input or a request that the program declines, with the reason in words a user can act on. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Message reason;
    private final String field;

    private Refusal(Message reason, String field, @Nullable Throwable cause) {
        // A batch may refuse a million rows, so only a refusal with a cause pays for a stack trace.
        super(null, cause, true, cause != null);
        this.reason = reason;
        this.field = field;
    }

    public static Refusal of(String key, Object... arguments) {
        return of(Message.of(key, arguments));
    }

    public static Refusal of(Message reason) {
        return new Refusal(reason, "", null);
    }

    /** Runs a check, and pins its refusal to a field. */
    public static void inField(String name, Runnable check) {
        try {
            check.run();
        } catch (Refusal refusal) {
            throw refusal.at(name);
        }
    }

    /** The same refusal, to be shown at the named field. */
    public Refusal at(String name) {
        return new Refusal(reason, name, getCause());
    }

    public Refusal because(Throwable cause) {
        return new Refusal(reason, field, cause);
    }

    public Message reason() {
        return reason;
    }

    /** Empty when the refusal concerns no single field. */
    public String field() {
        return field;
    }

    @Override
    public String getMessage() {
        return Language.ENGLISH.format(reason);
    }
}
