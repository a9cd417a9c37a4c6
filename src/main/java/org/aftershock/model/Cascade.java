package org.aftershock.model;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;

/**
 * The events of a branching simulation, each with its parent. Descendants of different background events are
 * independent, so background events can be added, and their aftershocks drawn, in any number of rounds.
 */
final class Cascade {
    /** Most aftershocks may fall past the end or the border, so a parent is refused at once only if it expects this many times the limit. */
    private static final int MOST_CHILDREN_PER_LIMIT = 20;

    private final Triggering triggering;
    private final AftershockPlaces distance;
    private final Limits limits;
    private final int capacity;
    private final long end;
    private final SplittableRandom random;
    private long[] times = new long[0];
    private double[] latitudes = new double[0];
    private double[] longitudes = new double[0];
    private double[] depthsKm = new double[0];
    private double[] magnitudes = new double[0];
    private int[] parents = new int[0];
    private int size;
    private int grown;

    Cascade(Triggering triggering, AftershockPlaces distance, Limits limits, long end, long seed) {
        this.triggering = triggering;
        this.distance = distance;
        this.limits = limits;
        this.capacity = limits.capacity();
        this.end = end;
        this.random = new SplittableRandom(seed);
    }

    int size() {
        return size;
    }

    long end() {
        return end;
    }

    SplittableRandom random() {
        return random;
    }

    /** Refuses at once a size that cannot fit. */
    void expect(double events) {
        if (events > capacity) {
            throw limits.exceeded();
        }
    }

    void add(long time, UnitVector place, double depthKm, double magnitude) {
        add(time, place, depthKm, magnitude, Simulation.BACKGROUND);
    }

    /** Gives every event its aftershocks. One that falls outside is forgotten, and triggers nothing. */
    void grow(Predicate<UnitVector> inside) {
        for (; grown < size; grown++) {
            Triggering own = triggering.ofOneParent(random);
            double mean = own.meanCount(magnitudes[grown]);
            expect(mean / MOST_CHILDREN_PER_LIMIT);
            // The arrivals of a unit Poisson process before the mean are a Poisson count.
            double arrival = exponential();
            if (arrival >= mean) {
                continue;
            }
            UnitVector epicentre = UnitVector.at(latitudes[grown], longitudes[grown]);
            Supplier<UnitVector> places = distance.around(epicentre, magnitudes[grown], random);
            for (; arrival < mean; arrival += exponential()) {
                double magnitude = own.magnitude(random);
                long time = times[grown] + 1 + Time.micros(own.lagDays(magnitudes[grown], magnitude, random));
                if (time < end) {
                    UnitVector place = places.get();
                    if (inside.test(place)) {
                        add(time, place, depthsKm[grown], magnitude, grown);
                    }
                }
            }
        }
    }

    double exponential() {
        return -Math.log(1 - random.nextDouble());
    }

    Simulation inTimeOrder() {
        int[] order = Rows.sorted(size, (i, j) -> Long.compare(times[i], times[j]));
        int[] rank = new int[size];
        for (int i = 0; i < size; i++) {
            rank[order[i]] = i;
        }
        int[] parentRanks = Rows.pick(parents, order);
        Arrays.setAll(parentRanks, i -> parentRanks[i] < 0 ? Simulation.BACKGROUND : rank[parentRanks[i]]);
        Events events = new Events(
                Simulation.ids(size),
                Rows.pick(times, order),
                Rows.pick(latitudes, order),
                Rows.pick(longitudes, order),
                Rows.pick(depthsKm, order),
                Rows.pick(magnitudes, order));
        return new Simulation(events, IntStream.range(0, size).toArray(), parentRanks, end);
    }

    private void add(long time, UnitVector place, double depthKm, double magnitude, int parent) {
        if (size == times.length) {
            expect(size + 1.0);
            int length = Math.min(capacity, size + size / 2 + 1024);
            times = Arrays.copyOf(times, length);
            latitudes = Arrays.copyOf(latitudes, length);
            longitudes = Arrays.copyOf(longitudes, length);
            depthsKm = Arrays.copyOf(depthsKm, length);
            magnitudes = Arrays.copyOf(magnitudes, length);
            parents = Arrays.copyOf(parents, length);
        }
        times[size] = time;
        latitudes[size] = rounded(place.latitude());
        longitudes[size] = rounded(place.longitude());
        depthsKm[size] = rounded(depthKm);
        magnitudes[size] = rounded(magnitude);
        parents[size++] = parent;
    }

    /** Six decimals are a decimetre on the ground, and keep the CSV short. */
    static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6 + 0.0;
    }
}
