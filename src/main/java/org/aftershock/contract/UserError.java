package org.aftershock.contract;

/** A fault that the user can mend. Its message says what, where and how; the program exits with status 2. */
public class UserError extends RuntimeException {
    public UserError(String message) {
        super(message);
    }
}
