package org.aftershock.contract;

/** A {@link UserError} whose message names settings, which each front end words in its own way. */
public final class Refusal extends UserError {
    private final Warning reason;

    public Refusal(Warning reason) {
        super(reason.toString());
        this.reason = reason;
    }

    public Warning reason() {
        return reason;
    }
}
