package org.aftershock.catalog;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.numeric.Matrices;
import org.apache.commons.math3.special.Beta;
import org.jspecify.annotations.Nullable;

/**
 * Where a catalog's one completeness does not hold. The area is cut into cells. A cell fails if its fullest tenth lies above the
 * completeness, and the first half unit holds far fewer of its events than even a low b would put there.
 */
public final class LocalCompleteness implements Serializable {
    /** A cell is as large as a circle of the map of Mc. */
    private static final int SPACINGS_PER_CELL = 5;

    /** More than the cells of any row. */
    private static final long ROW = 100_003;

    private static final int TENTHS = 60;
    private static final int HALF_UNIT = 5;
    private static final double LOW_B = 0.7;
    private static final double LEVEL = 0.001;

    /** With fewer events, a cell could not fail even if it had none in the first half unit. */
    private static final int FEWEST = 10;

    private static final double MOST_OF_THE_AREA = 0.95;

    /** An area of this share is worth a warning. */
    private static final double NOTABLE = 0.01;

    private final double side;
    private final int judged;

    /** For each cell that fails, by how many tenths the completeness must rise until it no longer does. */
    private final NavigableMap<Long, Integer> shortfalls = new TreeMap<>();

    private final long worst;

    /**
     * How far a completeness holds.
     *
     * @param share of the cells that have events enough to be judged
     * @param magnitudeForMost the completeness that holds in 95% of them
     * @param worstLatitude of the cell that misses the most; null if none fails
     */
    public record Summary(
            double cellDegrees,
            int cells,
            double share,
            double magnitudeForMost,
            @Nullable Double worstLatitude,
            @Nullable Double worstLongitude) {}

    /** The complete events of each cell, by their excess over the completeness in tenths. They merge in any order. */
    public record Counts(double side, Map<Long, long[]> cells) implements Serializable {
        public static Counts of(Events events, Completeness completeness, double side) {
            Map<Long, long[]> cells = new HashMap<>();
            for (int i = 0; i < events.size(); i++) {
                double excess = events.magnitudes()[i] - completeness.at(events.times()[i]);
                if (Magnitudes.reaches(excess, 0)) {
                    cells.computeIfAbsent(
                                    cell(events.latitudes()[i], events.longitudes()[i], side),
                                    first -> new long[TENTHS])[(int) Math.min(TENTHS - 1, 10 * excess + 1e-6)]++;
                }
            }
            return new Counts(side, cells);
        }

        public Counts merge(Counts other) {
            Map<Long, long[]> both = new HashMap<>(cells);
            other.cells.forEach((cell, counts) -> both.merge(cell, counts, Matrices::sum));
            return new Counts(side, both);
        }

        public LocalCompleteness judged() {
            return new LocalCompleteness(this);
        }
    }

    private LocalCompleteness(Counts counts) {
        side = counts.side;
        judged = (int) Lists.count(counts.cells.values(), own -> from(own, 0) >= FEWEST);
        counts.cells.forEach((cell, own) -> {
            int shortfall = 0;
            while (fails(own, shortfall)) {
                shortfall++;
            }
            if (shortfall > 0) {
                shortfalls.put(cell, shortfall);
            }
        });
        worst = shortfalls.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0L);
    }

    public static double cellDegrees(Region box) {
        return Magnitudes.rounded(SPACINGS_PER_CELL * MapGrid.forMap(box).size());
    }

    public static LocalCompleteness of(Events events, Completeness completeness) {
        return Counts.of(events, completeness, cellDegrees(Extremes.of(events).box()))
                .judged();
    }

    /** True also where that cannot be judged. */
    public boolean holdsAt(double latitude, double longitude) {
        return shortfalls.isEmpty() || !shortfalls.containsKey(cell(latitude, longitude, side));
    }

    /** The centres of the cells that fail, each as latitude and longitude. */
    public List<double[]> failingCells() {
        return Lists.map(shortfalls.keySet(), this::centre);
    }

    /** The period is the one whose magnitude is advised. */
    public Summary summary(Completeness.PeriodRow period) {
        int allowed = (int) ((1 - MOST_OF_THE_AREA) * judged);
        int rise = shortfalls.values().stream()
                .sorted(Comparator.reverseOrder())
                .skip(allowed)
                .findFirst()
                .orElse(0);
        boolean any = !shortfalls.isEmpty();
        return new Summary(
                side,
                judged,
                1 - (double) shortfalls.size() / Math.max(1, judged),
                Magnitudes.rounded(period.magnitude() + rise / 10.0),
                any ? centre(worst)[0] : null,
                any ? centre(worst)[1] : null);
    }

    public List<Warning> warnings(Completeness.PeriodRow period) {
        Summary found = summary(period);
        return found.share > 1 - NOTABLE
                ? List.of()
                : List.of(Problem.LESS_COMPLETE_IN_PLACES.warning(
                        100 * (1 - found.share),
                        found.worstLatitude,
                        found.worstLongitude,
                        advisedMagnitude(period),
                        period.briefStart()));
    }

    /** The magnitude that holds in most cells, or where the present one already does, in all. */
    public double advisedMagnitude(Completeness.PeriodRow period) {
        double forMost = summary(period).magnitudeForMost;
        return Magnitudes.exceeds(forMost, period.magnitude())
                ? forMost
                : Magnitudes.rounded(period.magnitude() + shortfalls.getOrDefault(worst, 0) / 10.0);
    }

    private static boolean fails(long[] counts, int first) {
        long all = from(counts, first);
        if (all < FEWEST
                || first + HALF_UNIT >= TENTHS
                || Arrays.stream(counts, first, TENTHS).allMatch(count -> count <= counts[first])) {
            return false;
        }
        long above = from(counts, first + HALF_UNIT);
        return above > 0
                && Beta.regularizedBeta(
                                GutenbergRichter.shareAbove(LOW_B, HALF_UNIT / 10.0), (double) above, all - above + 1.0)
                        < LEVEL;
    }

    private static long from(long[] counts, int first) {
        return Arrays.stream(counts, first, TENTHS).sum();
    }

    private static long cell(double latitude, double longitude, double side) {
        long row = (long) ((latitude + 90) / side + 1e-9);
        return row * ROW + (long) ((longitude + 180) / side + 1e-9);
    }

    private double[] centre(long cell) {
        long row = cell / ROW;
        return new double[] {
            Magnitudes.rounded(((double) row + 0.5) * side - 90),
            Magnitudes.rounded(((double) (cell % ROW) + 0.5) * side - 180)
        };
    }
}
