package org.aftershock.estimate.sample;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.aftershock.catalog.Rows;

/** A histogram for each group of mainshocks, kept sparse, so that any resample of the groups is a quick sum. */
public final class GroupedHistogram {
    private final LagGrid grid;
    private final int[][] places;
    private final long[][] amounts;
    private final double[] counts;

    /** A grid to fill with the aftershocks of one range of Δm. One that is not resampled keeps two groups: the largest sequence and the rest. */
    public record Request(LagGrid grid, boolean resampled, MagnitudeGap gap) {}

    private GroupedHistogram(Histogram[] groups) {
        grid = groups[0].grid();
        places = new int[groups.length][];
        amounts = new long[groups.length][];
        counts = new double[groups.length];
        for (int g = 0; g < groups.length; g++) {
            long[] sums = groups[g].sums();
            places[g] = Rows.where(sums.length, i -> sums[i] != 0);
            amounts[g] = Arrays.stream(places[g]).mapToLong(i -> sums[i]).toArray();
            counts[g] = groups[g].count();
        }
    }

    /** Fills all the grids in one pass over the stack. */
    public static List<GroupedHistogram> scan(Stack stack, Mainshocks mainshocks, List<Request> requests) {
        Histogram[][] filled = requests.stream()
                .map(request -> Stream.generate(() -> new Histogram(request.grid()))
                        .limit(request.resampled() ? mainshocks.groups() : 2)
                        .toArray(Histogram[]::new))
                .toArray(Histogram[][]::new);
        for (int i = 0; i < mainshocks.count(); i++) {
            int group = mainshocks.group(mainshocks.key(i));
            for (Histogram[] groups : filled) {
                groups[Math.min(group, groups.length - 1)].addMainshock(mainshocks.followUpDays(i));
            }
        }
        stack.forEachAftershock((key, mainshockMagnitude, lagDays, magnitude, weight) -> {
            int group = mainshocks.group(key);
            double logLag = Math.log(lagDays);
            for (int r = 0; r < filled.length; r++) {
                if (requests.get(r).gap().holds(mainshockMagnitude - magnitude)) {
                    filled[r][Math.min(group, filled[r].length - 1)].addAftershock(lagDays, logLag, weight);
                }
            }
        });
        return Arrays.stream(filled).map(GroupedHistogram::new).toList();
    }

    public Histogram whole() {
        return sum(group -> 1);
    }

    public Histogram withoutLargestSequence() {
        return sum(group -> group == 0 ? 0 : 1);
    }

    /** The stack with each group taken as many times as the function says. */
    public Histogram sum(IntUnaryOperator copies) {
        Histogram total = new Histogram(grid);
        long[] sums = total.sums();
        for (int g = 0; g < places.length; g++) {
            int times = copies.applyAsInt(g);
            for (int k = 0; times > 0 && k < places[g].length; k++) {
                sums[places[g][k]] += times * amounts[g][k];
            }
        }
        return total;
    }

    /** The share of the aftershocks on the grid that belong to the largest sequence. */
    public double largestShare() {
        return counts[0] / Arrays.stream(counts).sum();
    }

    /** Kish's (Σn)² / Σn² over the groups: how many equal sequences would carry as much weight. */
    public double effectiveSequences() {
        double sum = Arrays.stream(counts).sum();
        return sum * sum / Arrays.stream(counts).map(n -> n * n).sum();
    }
}
