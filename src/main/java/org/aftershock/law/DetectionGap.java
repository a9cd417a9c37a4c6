package org.aftershock.law;

import java.io.Serializable;

/**
 * The time after an event in which a catalog misses small ones: t days after an event of magnitude M, it misses those
 * under F·M − G − H·log10 t. Where F is 1, magnitudes may be counted from any zero.
 *
 * @param mainshockFactor F
 * @param offset G; infinite for a catalog that misses nothing
 * @param fallPerDecade H, by which that magnitude falls as the lag grows tenfold
 */
public record DetectionGap(double mainshockFactor, double offset, double fallPerDecade) implements Serializable {
    /** The values of Helmstetter, Kagan and Jackson (2006) for southern California. */
    public static final DetectionGap HELMSTETTER = new DetectionGap(1, 4.5, 0.75);

    public static final DetectionGap NONE = withOffset(Double.POSITIVE_INFINITY);

    /** The distance within which an event hides others. */
    public static final double RADIUS_KM = 1000;

    private static final double SHORTEST_DAYS = 1 / 86_400.0;

    /** Helmstetter's law with another G. */
    public static DetectionGap withOffset(double offset) {
        return new DetectionGap(HELMSTETTER.mainshockFactor, offset, HELMSTETTER.fallPerDecade);
    }

    /** The same gap, for magnitudes that are counted from another zero. */
    public DetectionGap countedFrom(double magnitude) {
        return new DetectionGap(mainshockFactor, offset + (1 - mainshockFactor) * magnitude, fallPerDecade);
    }

    public boolean exists() {
        return Double.isFinite(offset);
    }

    /** The least magnitude that is recorded at a lag. */
    public double threshold(double mainshock, double lagDays) {
        return mainshockFactor * mainshock - offset - fallPerDecade * Math.log10(lagDays);
    }

    /** Its inverse: how long an event hides those of a magnitude. */
    public double hiddenDays(double mainshock, double magnitude) {
        return Math.exp(GutenbergRichter.LN_10 * (mainshockFactor * mainshock - magnitude - offset) / fallPerDecade);
    }

    /** The length of the gap after an event that exceeds the catalog's least magnitude by m; 0 if it is under a second. */
    public double lengthDays(double m) {
        double days = hiddenDays(m, 0);
        return days < SHORTEST_DAYS ? 0 : days;
    }
}
