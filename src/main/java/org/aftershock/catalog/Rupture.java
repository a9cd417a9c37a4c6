package org.aftershock.catalog;

/** The size of an earthquake's fault. */
public final class Rupture {
    private Rupture() {}

    /** Wells and Coppersmith's (1994) subsurface length, for all styles of faulting. */
    public static double lengthKm(double magnitude) {
        return Math.pow(10, -2.44 + 0.59 * magnitude);
    }
}
