package org.aftershock.estimate.scales;

import java.io.Serializable;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;

/** The two orders, nB and nD, that choose a {@link MotherFunction}. */
public record Orders(
        @Key("The degree of the polynomial background that the function removes.")
        int nB,

        @Key("How many derivatives of the function vanish at lag 0; more makes it blinder to early lags.")
        int nD)
        implements Serializable {
    public static final Orders DEFAULTS = new Orders(0, 0);

    public Orders {
        Require.within("n_b", nB, 0, 20);
        Require.within("n_d", nD, 0, 50);
    }

    public String model() {
        return "nb" + nB + "-nd" + nD;
    }
}
