package org.aftershock.model;

import org.aftershock.contract.UserError;

/** Thrown when a simulation passes its limit on events. */
final class TooManyEvents extends UserError {
    TooManyEvents(String message) {
        super(message);
    }
}
