package org.aftershock.estimate.sample;

import java.io.Serializable;
import org.aftershock.catalog.Magnitudes;

/** A range [low, high) of Δm, the mainshock's magnitude minus the aftershock's. */
public record MagnitudeGap(double low, double high) implements Serializable {
    public static final MagnitudeGap ANY = new MagnitudeGap(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Every gap up to this one, itself included. */
    public static MagnitudeGap upTo(double widest) {
        return new MagnitudeGap(Double.NEGATIVE_INFINITY, widest + 2 * Magnitudes.TOLERANCE);
    }

    public boolean holds(double gap) {
        return Magnitudes.reaches(gap, low) && !Magnitudes.reaches(gap, high);
    }

    public double width() {
        return high - low;
    }
}
