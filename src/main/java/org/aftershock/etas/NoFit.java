package org.aftershock.etas;

import org.aftershock.contract.UserError;

/** The catalog cannot support an ETAS fit. The reason says why, and what to change. */
public final class NoFit extends UserError {
    NoFit(String reason) {
        super("ETAS was not fitted: " + reason + ".");
    }
}
