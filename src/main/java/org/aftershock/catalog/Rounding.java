package org.aftershock.catalog;

import java.io.Serializable;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aftershock.numeric.Matrices;

/**
 * How coarsely a catalog rounds its coordinates and times, year by year. A year's step is the coarsest usual one on which
 * two in five of its events lie. The counts add up exactly, in any order.
 */
public final class Rounding implements Serializable {
    /** Decimal steps, and minutes of arc, which files give to three or four decimals. */
    private static final double[] DEGREES = {1, 0.5, 0.25, 0.1, 0.05, 1 / 60.0, 0.01, 1 / 600.0, 0.001, 1e-4};

    private static final double[] TOLERANCES = {1e-5, 1e-5, 1e-5, 1e-5, 1e-5, 6e-4, 1e-5, 6e-5, 1e-5, 1e-6};
    private static final long[] SECONDS = {86_400, 3600, 60, 1};
    private static final double SHARE = 0.4;
    private static final int FEWEST_EVENTS = 10;
    private static final double KM_PER_DEGREE = Math.toRadians(Sphere.RADIUS_KM);

    /** For each year: its events, those on each step of place, and those on each step of time. */
    private final NavigableMap<Integer, long[]> years;

    private Rounding(NavigableMap<Integer, long[]> years) {
        this.years = years;
    }

    public static Rounding of(Events events) {
        NavigableMap<Integer, long[]> years = new TreeMap<>();
        long[] counts = {};
        long from = 0;
        long to = 0;
        for (int i = 0; i < events.size(); i++) {
            if (events.times()[i] < from || events.times()[i] >= to) {
                int year = Time.year(events.times()[i]);
                from = Time.startOfYear(year);
                to = Time.startOfYear(year + 1);
                counts = years.computeIfAbsent(year, unused -> new long[1 + DEGREES.length + SECONDS.length]);
            }
            counts[0]++;
            for (int step = 0; step < DEGREES.length; step++) {
                counts[1 + step] += isOn(events.latitudes()[i], step) && isOn(events.longitudes()[i], step) ? 1 : 0;
            }
            for (int step = 0; step < SECONDS.length; step++) {
                counts[1 + DEGREES.length + step] += events.times()[i] % (SECONDS[step] * 1_000_000) == 0 ? 1 : 0;
            }
        }
        return new Rounding(years);
    }

    public Rounding merge(Rounding other) {
        NavigableMap<Integer, long[]> both = new TreeMap<>(years);
        other.years.forEach((year, counts) -> both.merge(year, counts, Matrices::sum));
        return new Rounding(both);
    }

    /** Half the step of the coordinates in each year that has events, in km along a meridian; 0 where none is seen. */
    public NavigableMap<Integer, Double> halfStepsKm() {
        long[] all = total();
        NavigableMap<Integer, Double> steps = new TreeMap<>();
        years.forEach((year, own) -> {
            long[] counts = own[0] < FEWEST_EVENTS ? all : own;
            steps.put(
                    year,
                    IntStream.range(0, DEGREES.length)
                            .filter(step -> counts[0] >= FEWEST_EVENTS && counts[1 + step] >= SHARE * counts[0])
                            .mapToDouble(step -> DEGREES[step] * KM_PER_DEGREE / 2)
                            .findFirst()
                            .orElse(0));
        });
        return steps;
    }

    /** The step of the whole catalog's times; 0 if it is under a second. */
    public long timeStepSeconds() {
        long[] all = total();
        return IntStream.range(0, SECONDS.length)
                .filter(step -> all[1 + DEGREES.length + step] >= SHARE * all[0])
                .mapToLong(step -> SECONDS[step])
                .findFirst()
                .orElse(0);
    }

    private long[] total() {
        return years.values().stream().reduce(new long[1 + DEGREES.length + SECONDS.length], Matrices::sum);
    }

    private static boolean isOn(double degrees, int step) {
        return Math.abs(degrees - DEGREES[step] * Math.rint(degrees / DEGREES[step])) <= TOLERANCES[step];
    }
}
