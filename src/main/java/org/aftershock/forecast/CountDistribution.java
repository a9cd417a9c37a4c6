package org.aftershock.forecast;

/** What a forecast says of the number of events in one window, from one magnitude up. */
public interface CountDistribution {
    /** The probability of one event or more. */
    double probability();

    double probabilityOf(long count);

    /** The least count whose cumulative probability reaches a share of at most 0.999. */
    int fractile(double share);
}
