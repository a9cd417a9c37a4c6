package org.aftershock.model;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.law.DepthProductivity;
import org.aftershock.law.MissedEvents;

/** The productivity of recorded events, each together with that of the events which its gap has hidden. */
final class PastProductivity {
    /** Hidden events are counted for a depth's share of the productivity that is rounded to one of so many steps. */
    private static final int SHARE_STEPS = 20;

    private PastProductivity() {}

    /** For each of the events, which end by a time, its direct aftershocks within ten years. Events are hidden until that time. */
    static double[] of(RegionalEtas model, Events events, long time) {
        // Events of one tenth of magnitude and one depth whose gaps have closed have all hidden about the same.
        Map<Long, Double> onceClosed = new HashMap<>();
        double[] productivities = new double[events.size()];
        for (int i = 0; i < productivities.length; i++) {
            double m = events.magnitudes()[i] - model.fit.minMagnitude();
            double ageDays = Time.days(time - events.times()[i]);
            double byDepth = DepthProductivity.share(events.depthsKm()[i]);
            long tenths = Math.round(10 * m);
            long steps = Math.round(byDepth * SHARE_STEPS);
            double hidden = ageDays < model.gap.lengthDays(m)
                    ? hiddenShare(model, m, byDepth, ageDays)
                    : onceClosed.computeIfAbsent(
                            tenths * (SHARE_STEPS + 1) + steps,
                            key -> hiddenShare(
                                    model, tenths / 10.0, (double) steps / SHARE_STEPS, Double.POSITIVE_INFINITY));
            productivities[i] = byDepth * model.law.at(m) * (1 + hidden);
        }
        return productivities;
    }

    /** The productivity of all that an event of excess m has hidden by an age, over its own. */
    private static double hiddenShare(RegionalEtas model, double m, double byDepth, double ageDays) {
        double factor = Math.min(byDepth, model.mostFactor(Math.min(ageDays, model.gap.lengthDays(m))));
        MissedEvents missed = new MissedEvents(
                model.gap,
                model.fit.magnitudes(),
                parent -> {
                    double own = factor * model.law.at(parent);
                    return (days, share, into) -> into[0] += share * own * model.lags.shareUntil(days);
                },
                1);
        double[][] counts = missed.counts(m, ageDays);
        return IntStream.range(0, counts.length)
                        .mapToDouble(size -> counts[size][0] * model.law.at(missed.excess(size)))
                        .sum()
                / model.law.at(m);
    }
}
