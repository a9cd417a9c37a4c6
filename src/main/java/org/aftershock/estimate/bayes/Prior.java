package org.aftershock.estimate.bayes;

import java.io.Serializable;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;

/**
 * The prior of the Omori-Utsu law's c and p: uniform within bounds. Bounds are needed, since the likelihood does not
 * vanish as c and p grow together.
 */
public record Prior(
        @Key("The largest c, in days; the least is 0.") double maxCDays,
        @Key("The least p.") double minP,
        @Key("The largest p.") double maxP,

        @Key("The prior of Lambda, the expected number of aftershocks: jeffreys or flat.")
        Productivity productivity)
        implements Serializable {
    public static final Prior DEFAULTS = new Prior(1, 0, 3, Productivity.JEFFREYS);

    public enum Productivity {
        JEFFREYS,
        FLAT
    }

    public Prior {
        Require.within("max_c_days", maxCDays, 1e-9, 1e6);
        Require.within("min_p", minP, 0, 20);
        Require.within("max_p", maxP, 0, 20);
        Require.that(minP < maxP, "max_p", "must be above min_p");
    }
}
