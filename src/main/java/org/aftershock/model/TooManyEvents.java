package org.aftershock.model;

import org.aftershock.contract.UserError;

/** A simulation passed its limit on events. */
final class TooManyEvents extends UserError {
    TooManyEvents(String message) {
        super(message);
    }
}
