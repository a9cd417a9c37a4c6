package org.aftershock.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.catalog.Time;

/**
 * Continues an observed catalog under a fitted ETAS model with one p. Each simulated catalog holds the background, the aftershocks
 * that past events still owe, and the cascades of both. Events outside the region are dropped and trigger nothing, as in the fit.
 */
public final class EtasContinuation implements Serializable {
    private final FitSimulator model;
    private final StudyRegion region;
    private final Events history;
    private final long start;
    private final long end;

    /** The running sum of the past events' expected direct aftershocks within the window. */
    private final double[] owed;

    /** The events in time order, and whether the cascade was stopped at the limit. */
    public record Future(Events events, boolean stopped) {}

    /**
     * @param history the events from the model's least magnitude up, until the start
     * @param hiddenDays how long an event hides those smaller by some magnitude
     */
    public EtasContinuation(
            FitSimulator model,
            StudyRegion region,
            Events history,
            long start,
            long end,
            DoubleUnaryOperator hiddenDays) {
        this.model = model;
        this.region = region;
        this.history = history;
        this.start = start;
        this.end = end;
        TimeKernel decay = model.kernels().time(0);
        double whole = decay.integral(0, TimeKernel.HORIZON_DAYS);
        owed = new double[history.size()];
        double sum = 0;
        for (int i = 0; i < owed.length; i++) {
            double m = history.magnitudes()[i] - model.minMagnitude();
            double age = Time.days(start - history.times()[i]);
            sum += model.kernels().productivity(m)
                    * decay.integral(age, age + Time.days(end - start))
                    / whole
                    / (1 - missedShare(m, age, hiddenDays, whole));
            owed[i] = sum;
        }
    }

    public Future simulate(int maxEvents, long seed) {
        Cascade cascade = model.emptyCascade(start, end, new Limits(maxEvents, true), seed);
        Predicate<UnitVector> inside = place -> region.contains(place.latitude(), place.longitude());
        boolean stopped = false;
        try {
            model.addBackground(cascade, start, end, inside);
            addOwed(cascade, inside);
            cascade.grow(inside);
        } catch (TooManyEvents limit) {
            stopped = true;
        }
        return new Future(cascade.inTimeOrder().events(), stopped);
    }

    private void addOwed(Cascade cascade, Predicate<UnitVector> inside) {
        SplittableRandom random = cascade.random();
        TimeKernel decay = model.kernels().time(0);
        double total = owed.length == 0 ? 0 : owed[owed.length - 1];
        for (double arrival = cascade.exponential(); arrival < total; arrival += cascade.exponential()) {
            int found = Arrays.binarySearch(owed, arrival);
            int parent = found < 0 ? -found - 1 : found;
            // From the start on, the parent's decay is an Omori-Utsu law whose c is longer by the parent's age.
            double offset = decay.cDays() + Time.days(start - history.times()[parent]);
            double lag;
            do {
                lag = Triggering.omoriLag(offset, decay.p(), Time.days(end - start), random.nextDouble());
            } while (random.nextDouble() >= Math.exp(-decay.taperPerDay() * lag));
            UnitVector place = model.kernels()
                    .space(history.magnitudes()[parent] - model.minMagnitude())
                    .draw(UnitVector.at(history.latitudes()[parent], history.longitudes()[parent]), random);
            if (inside.test(place)) {
                cascade.add(
                        Math.min(end - 1, start + 1 + Time.micros(lag)),
                        place,
                        history.depthsKm()[parent],
                        model.drawMagnitude(random));
            }
        }
    }

    /** The aftershocks of the children that an event has hidden, as a share of its own. Those children hide more, in a geometric series. */
    private double missedShare(double m, double age, DoubleUnaryOperator hiddenDays, double whole) {
        TimeKernel decay = model.kernels().time(0);
        double share = 0;
        for (double size = 0; size < m && hiddenDays.applyAsDouble(m - size) > 0; size += 0.2) {
            share += (Math.pow(10, -model.b() * size) - Math.pow(10, -model.b() * (size + 0.2)))
                    * model.kernels().productivity(size + 0.1 - model.magnitudeStep() / 2)
                    * decay.integral(0, Math.min(age, hiddenDays.applyAsDouble(m - size - 0.1)))
                    / whole;
        }
        return Math.min(0.9, share);
    }
}
