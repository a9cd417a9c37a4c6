package org.aftershock.forecast;

import java.io.Serializable;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Time;
import org.aftershock.law.DetectionGap;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.law.OmoriUtsu;

/**
 * What a network records after a mainshock: every event that reaches both the catalog's completeness and the gap's threshold.
 *
 * @param catalogMagnitude the completeness at quiet times
 * @param centroidMagnitude the least magnitude of the events that place the aftershock zone
 */
public record Detection(double catalogMagnitude, DetectionGap gap, double centroidMagnitude) implements Serializable {
    public static final Detection WORLD = new Detection(4.6, new DetectionGap(0.5, 0.25, 1), 3.95);
    public static final Detection CALIFORNIA = new Detection(3, DetectionGap.HELMSTETTER, 2.95);

    /** Events smaller than the mainshock by more than this are never used. */
    static final double DEEPEST = 5;

    private static final int STEPS = 200;

    /** A catalog that is complete only from M 4.5 or more is taken to recover as slowly as the global network. */
    public static Detection ofCompleteness(double magnitude) {
        return (magnitude >= 4.5 ? WORLD : CALIFORNIA).from(magnitude);
    }

    /** The same recovery, down to another completeness. */
    public Detection from(double magnitude) {
        return new Detection(magnitude, gap, magnitude - 0.05);
    }

    public double least(double mainshock) {
        return Math.max(catalogMagnitude, mainshock - DEEPEST);
    }

    public double completeness(double mainshock, double lagDays) {
        return Math.max(least(mainshock), gap.threshold(mainshock, lagDays));
    }

    /** Those in a zone up to a time that reach the completeness of their lag. */
    Events aftershocks(Events events, int mainshock, AftershockZone zone, long until) {
        long origin = events.times()[mainshock];
        Events all = zone.between(events, origin, until);
        return all.where(i -> Magnitudes.reaches(
                all.magnitudes()[i], completeness(events.magnitudes()[mainshock], Time.days(all.times()[i] - origin))));
    }

    /** The number of aftershocks that would be recorded by a lag, if a were 0. */
    double recorded(GenericModel model, double mainshock, double days) {
        double recovered = Math.min(days, gap.hiddenDays(mainshock, least(mainshock)));
        // Simpson's rule in log lag, over the nine decades before the network has recovered.
        double step = 9 * Math.log(10) / STEPS;
        double sum = 0;
        for (int k = 0; k <= STEPS && recovered > 0; k++) {
            double lag = recovered * Math.exp(-k * step);
            sum += (k == 0 || k == STEPS ? 1 : 2 + 2 * (k % 2))
                    * lag
                    * GutenbergRichter.shareAbove(model.b(), completeness(mainshock, lag) - mainshock)
                    * new OmoriUtsu(model.c(), model.p()).rate(lag);
        }
        return sum * step / 3 + model.count(mainshock, least(mainshock), recovered, days);
    }
}
