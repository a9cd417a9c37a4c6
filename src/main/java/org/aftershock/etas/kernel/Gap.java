package org.aftershock.etas.kernel;

import java.io.Serializable;

/**
 * The time after an event in which a catalog misses small ones. At a lag of s days after an event of magnitude M, it
 * misses those under M − G − 0.75·log10 s (Helmstetter, Kagan and Jackson 2006).
 *
 * @param g G; infinite for a catalog that misses nothing
 */
public record Gap(double g) implements Serializable {
    public static final Gap NONE = new Gap(Double.POSITIVE_INFINITY);
    public static final double DECAY = 0.75;
    public static final double RADIUS_KM = 1000;

    private static final double SHORTEST_DAYS = 1 / 86_400.0;

    public boolean exists() {
        return Double.isFinite(g);
    }

    /** How long an event hides those that are so much smaller, in days. */
    public double hidesFor(double magnitudeDifference) {
        return Math.exp(ParameterVector.LN_10 * (magnitudeDifference - g) / DECAY);
    }

    /** The length of the gap after an event of excess m; 0 if it is under a second. */
    public double days(double m) {
        double days = hidesFor(m);
        return days < SHORTEST_DAYS ? 0 : days;
    }
}
