package org.aftershock.estimate.law;

/** A parameter of a law's shape. Its kind sets its bounds and the coordinate in which a fit searches for it. */
public record Parameter(String name, Kind kind, double least, double most) {
    /** An exponent above this is no Omori decay; a fit that reaches it has found an exponential or a burst. */
    public static final double STEEPEST = 5;

    public static final Parameter P = new Parameter("p", Kind.EXPONENT, 0, STEEPEST);

    public enum Kind {
        EXPONENT,
        /** A time added to the lag: zero, or up to the end of the fit. */
        SHIFT,
        /** A positive quantity, searched in its logarithm. */
        SCALE
    }

    static Parameter shift(String name) {
        return new Parameter(name, Kind.SHIFT, 0, Double.POSITIVE_INFINITY);
    }
}
