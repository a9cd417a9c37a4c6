package org.aftershock.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.law.DepthProductivity;
import org.aftershock.law.GutenbergRichter;

/**
 * Continues an observed catalog under ETAS. Each simulated catalog draws its own parameters, and holds the background, the
 * aftershocks still due from past events, and the cascades of both.
 */
public final class EtasContinuation implements Serializable {
    /** A drawn b stays within this factor of the fitted one. */
    private static final double MOST_CHANGE_OF_B = 1.5;

    private final RegionalEtas model;
    private final Events history;
    private final long start;
    private final long end;
    private final List<DueAftershocks> due;

    /** The history is the events from the model's least magnitude up, until the start and in time order. */
    public EtasContinuation(RegionalEtas model, Events history, long start, long end) {
        this.model = model;
        this.history = history;
        this.start = start;
        this.end = end;
        due = DueAftershocks.of(model, history, start, end);
    }

    /** The expected number of direct aftershocks, within the window, of the past events and of those that they hid. */
    double expectedFromPast() {
        return due.stream()
                .mapToDouble(group -> group.factor().mean() * group.total())
                .sum();
    }

    /** The mean number of direct aftershocks, within the window's length, at the shallowest past event's depth and before any damping. */
    public double branchingRatio() {
        return model.branchingRatio(Time.days(end - start))
                * Arrays.stream(history.depthsKm())
                        .map(DepthProductivity::share)
                        .max()
                        .orElse(1);
    }

    public SimulatedFuture simulate(int maxEvents, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        FitSimulator fit = model.fit;
        double b = fit.b() + model.spread.b() * random.nextGaussian();
        GutenbergRichter magnitudes = new GutenbergRichter(
                Math.max(fit.b() / MOST_CHANGE_OF_B, Math.min(fit.b() * MOST_CHANGE_OF_B, b)),
                fit.minMagnitude(),
                fit.maxMagnitude(),
                fit.magnitudeStep());
        double background =
                LogNormalFactor.withMeanOne(model.spread.background()).draw(random);
        double productivity =
                LogNormalFactor.withMeanOne(model.spread.productivity()).draw(random);

        RegionalCascade cascade = new RegionalCascade(model, magnitudes, start, end, maxEvents, random);
        cascade.addBackground(background * fit.perDay(), history.depthsKm());
        for (DueAftershocks group : due) {
            cascade.addAftershocks(group, productivity * group.factor().draw(random), history);
        }
        cascade.grow(productivity);
        return cascade.future();
    }
}
