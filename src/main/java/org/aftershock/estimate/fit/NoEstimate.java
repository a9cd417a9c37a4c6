package org.aftershock.estimate.fit;

import org.aftershock.contract.TableValues;
import org.aftershock.estimate.sample.Lags;

/** Thrown when the data cannot support a value. The message is the reason, worded for a table's note. */
public final class NoEstimate extends RuntimeException {
    /** A fit needs this many aftershocks in its range. */
    public static final int FEWEST_AFTERSHOCKS = 10;

    public NoEstimate(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    /** Refuses too few aftershocks, and lags that are all but equal. */
    public static void unlessEnough(Lags lags) {
        double count = Math.rint(lags.count() * 1e3) / 1e3;
        if (count < FEWEST_AFTERSHOCKS) {
            throw new NoEstimate("too few aftershocks in the range of the fit: " + TableValues.plain(count)
                    + ", and a fit needs " + FEWEST_AFTERSHOCKS);
        }
        if (lags.days()[0] == lags.days()[lags.days().length - 1]) {
            throw new NoEstimate("all aftershocks in the range of the fit have about the same lag");
        }
    }
}
