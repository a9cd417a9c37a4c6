package org.aftershock.contract;

/** A refused value, thrown by a settings record's constructor. The job reader adds the key's path and line. */
public final class BadSetting extends UserError {
    private final String key;
    private final String problem;

    /** The problem continues a sentence that begins with the key, as in "must be positive, not -1". */
    public BadSetting(String key, String problem) {
        super(key + " " + problem);
        this.key = key;
        this.problem = problem;
    }

    public String key() {
        return key;
    }

    public String problem() {
        return problem;
    }
}
