package org.aftershock.model;

import java.io.Serializable;

/**
 * How far the future may depart from a fitted model, as standard deviations. All but that of b are of log10 of a factor whose
 * mean is 1.
 *
 * @param background of the background rate, drawn for each catalog
 * @param productivity of the productivity of all events, drawn for each catalog
 * @param b of the b-value, drawn for each catalog
 * @param event of one event's productivity about that of its magnitude. It is also the prior for a sequence under way
 * @param drift of a sequence's coming rate about what its aftershocks so far imply, which stands for its own p and c
 */
public record ForecastSpread(double background, double productivity, double b, double event, double drift)
        implements Serializable {
    /** The parameters are known, and all events of one magnitude are alike. */
    public static final ForecastSpread NONE = new ForecastSpread(0, 0, 0, 0, 0);

    /** What real catalogs need beyond the errors of their fits. RegionForecastStudy set these, on years that it does not score. */
    private static final ForecastSpread REAL = new ForecastSpread(0.15, 0.1, 0.1, 0.4, 0.15);

    /** That of a real catalog, together with the standard errors of its fit, of which the first two are relative. */
    public static ForecastSpread withErrors(double ofBackground, double ofProductivity, double ofB) {
        return new ForecastSpread(
                Math.hypot(REAL.background, Math.log10(1 + Math.min(1, ofBackground))),
                Math.hypot(REAL.productivity, Math.log10(1 + Math.min(1, ofProductivity))),
                Math.hypot(REAL.b, ofB),
                REAL.event,
                REAL.drift);
    }
}
