package org.aftershock.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.catalog.Time;
import org.aftershock.law.DetectionGap;
import org.aftershock.law.MissedEvents;
import org.aftershock.law.OmoriUtsu;

/**
 * Continues an observed catalog under a fitted ETAS model with one p. Each simulated catalog holds the background, the aftershocks
 * still to come from past events, and the cascades of both. Events outside the region are dropped and trigger nothing, as in the fit.
 */
public final class EtasContinuation implements Serializable {
    private final FitSimulator model;
    private final StudyRegion region;
    private final Events history;
    private final long start;
    private final long end;

    /** The running sum of the past events' expected direct aftershocks within the window. */
    private final double[] cumulativeAftershocks;

    /** The events in time order, and whether the cascade was stopped at the limit. */
    public record Future(Events events, boolean stopped) {}

    /**
     * @param history the events from the model's least magnitude up, until the start
     * @param gap the fit's. The events that it hid from the history have aftershocks too
     */
    public EtasContinuation(
            FitSimulator model, StudyRegion region, Events history, long start, long end, DetectionGap gap) {
        this.model = model;
        this.region = region;
        this.history = history;
        this.start = start;
        this.end = end;
        TimeKernel decay = model.kernels().time(0);
        double whole = decay.integral(0, TimeKernel.HORIZON_DAYS);
        MissedEvents missed = new MissedEvents(
                gap,
                model.magnitudes(),
                m -> (days, share, into) ->
                        into[0] += share * model.kernels().productivity(m) * decay.integral(0, days) / whole,
                1);
        // Events of one magnitude, to a hundredth, whose gaps have closed have all hidden the same.
        Map<List<Double>, Double> hidden = new HashMap<>();
        cumulativeAftershocks = new double[history.size()];
        double sum = 0;
        for (int i = 0; i < history.size(); i++) {
            double m = history.magnitudes()[i] - model.minMagnitude();
            double age = Time.days(start - history.times()[i]);
            double rounded = Math.rint(100 * m) / 100;
            double productivity = model.kernels().productivity(m)
                    + hidden.computeIfAbsent(
                            List.of(rounded, Math.min(age, gap.lengthDays(rounded))),
                            key -> productivity(missed, rounded, age));
            sum += productivity * decay.integral(age, age + Time.days(end - start)) / whole;
            cumulativeAftershocks[i] = sum;
        }
    }

    /** The expected number of direct aftershocks, within the window, of the past events and of those that they hid. */
    double expectedFromPast() {
        return history.size() == 0 ? 0 : cumulativeAftershocks[history.size() - 1];
    }

    public Future simulate(int maxEvents, long seed) {
        Cascade cascade = model.emptyCascade(start, end, new Limits(maxEvents, true), seed);
        Predicate<UnitVector> inside = place -> region.contains(place.latitude(), place.longitude());
        boolean stopped = false;
        try {
            model.addBackground(cascade, start, end, inside);
            addAftershocksOfPast(cascade, inside);
            cascade.grow(inside);
        } catch (TooManyEvents limit) {
            stopped = true;
        }
        return new Future(cascade.inTimeOrder().events(), stopped);
    }

    private void addAftershocksOfPast(Cascade cascade, Predicate<UnitVector> inside) {
        SplittableRandom random = cascade.random();
        TimeKernel decay = model.kernels().time(0);
        double total = expectedFromPast();
        for (double arrival = cascade.exponential(); arrival < total; arrival += cascade.exponential()) {
            int found = Arrays.binarySearch(cumulativeAftershocks, arrival);
            int parent = found < 0 ? -found - 1 : found;
            OmoriUtsu remaining = decay.untapered().after(Time.days(start - history.times()[parent]));
            double lag;
            do {
                lag = remaining.quantile(random.nextDouble(), Time.days(end - start));
            } while (!decay.keeps(lag, random));
            UnitVector place = model.kernels()
                    .space(history.magnitudes()[parent] - model.minMagnitude())
                    .draw(UnitVector.at(history.latitudes()[parent], history.longitudes()[parent]), random);
            if (inside.test(place)) {
                cascade.add(
                        Math.min(end - 1, start + 1 + Time.micros(lag)),
                        place,
                        history.depthsKm()[parent],
                        model.magnitudes().draw(random));
            }
        }
    }

    /** That of all the events which one of excess m has hidden by an age. Later ones are simulated. */
    private double productivity(MissedEvents missed, double m, double ageDays) {
        double[][] counts = missed.counts(m, ageDays);
        return IntStream.range(0, counts.length)
                .mapToDouble(size -> counts[size][0] * model.kernels().productivity(missed.excess(size)))
                .sum();
    }
}
