package org.aftershock.estimate.sample;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.numeric.FixedSum;

/** A histogram for each group of mainshocks, kept sparse, so that any resample of the groups is a quick sum. */
public final class GroupedHistogram implements Serializable {
    private final LagGrid grid;
    private final int[][] places;
    private final long[][] amounts;
    private final double[] counts;

    /** A grid to fill with the aftershocks of one range of Δm. One that is not resampled keeps two groups: the largest sequence and the rest. */
    public record Request(LagGrid grid, boolean resampled, MagnitudeGap gap) {}

    /** Collects mainshocks and aftershocks by group. */
    public static final class Builder {
        private final LagGrid grid;
        private final SparseSums[] groups;

        public Builder(LagGrid grid, int groups) {
            this.grid = grid;
            this.groups = new SparseSums[groups];
            Arrays.setAll(this.groups, group -> new SparseSums(Histogram.slots(grid)));
        }

        public void addMainshock(int group, double followUpDays) {
            Histogram.addMainshock(grid, groups[group], followUpDays);
        }

        public void addAftershock(int group, double lagDays, double logLag, double weight) {
            Histogram.addAftershock(grid, groups[group], lagDays, logLag, weight);
        }

        public GroupedHistogram build() {
            return new GroupedHistogram(grid, groups);
        }
    }

    private GroupedHistogram(LagGrid grid, SparseSums[] groups) {
        this.grid = grid;
        places = new int[groups.length][];
        amounts = new long[groups.length][];
        counts = new double[groups.length];
        long[] scratch = new long[Histogram.slots(grid)];
        for (int g = 0; g < groups.length; g++) {
            SparseSums.Filled filled = groups[g].filled(scratch);
            places[g] = filled.slots();
            amounts[g] = filled.amounts();
            long weight = 0;
            for (int k = 0; k < places[g].length; k++) {
                weight += Histogram.isWeight(places[g][k]) ? amounts[g][k] : 0;
            }
            counts[g] = FixedSum.value(weight);
        }
    }

    /** Fills all the grids in one pass over the stack. */
    public static List<GroupedHistogram> scan(Stack stack, Mainshocks mainshocks, List<Request> requests) {
        Builder[] filled = requests.stream()
                .map(request -> new Builder(request.grid(), request.resampled() ? mainshocks.groups() : 2))
                .toArray(Builder[]::new);
        for (int i = 0; i < mainshocks.count(); i++) {
            int group = mainshocks.group(mainshocks.key(i));
            for (Builder each : filled) {
                each.addMainshock(Math.min(group, each.groups.length - 1), mainshocks.followUpDays(i));
            }
        }
        stack.forEachAftershock((key, mainshockMagnitude, lagDays, magnitude, weight) -> {
            int group = mainshocks.group(key);
            double logLag = Math.log(lagDays);
            for (int r = 0; r < filled.length; r++) {
                if (requests.get(r).gap().holds(mainshockMagnitude - magnitude)) {
                    filled[r].addAftershock(Math.min(group, filled[r].groups.length - 1), lagDays, logLag, weight);
                }
            }
        });
        return Arrays.stream(filled).map(Builder::build).toList();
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
            addTo(sums, g, copies.applyAsInt(g));
        }
        return total;
    }

    /** The {@link #sum} for each of several lists of copies. The inner loop runs over the lists, in vector instructions. */
    List<Histogram> sums(List<int[]> copies) {
        List<Histogram> totals = Lists.of(copies.size(), unused -> new Histogram(grid));
        long[][] bySlot = new long[totals.get(0).sums().length][];
        long[] times = new long[copies.size()];
        int[][] lists = copies.toArray(int[][]::new);
        for (int g = 0; g < places.length; g++) {
            for (int r = 0; r < times.length; r++) {
                times[r] = lists[r][g];
            }
            for (int k = 0; k < places[g].length; k++) {
                if (bySlot[places[g][k]] == null) {
                    bySlot[places[g][k]] = new long[times.length];
                }
                addMultiples(bySlot[places[g][k]], times, amounts[g][k]);
            }
        }
        int[] filled = Rows.where(bySlot.length, slot -> bySlot[slot] != null);
        for (int r = 0; r < times.length; r++) {
            long[] sums = totals.get(r).sums();
            for (int slot : filled) {
                sums[slot] = bySlot[slot][r];
            }
        }
        return totals;
    }

    private static void addMultiples(long[] sums, long[] times, long amount) {
        for (int r = 0; r < times.length; r++) {
            sums[r] += times[r] * amount;
        }
    }

    /** This with each group's share of another added to it, or with a sign of −1 taken from it. */
    public GroupedHistogram plus(GroupedHistogram other, int sign) {
        Builder both = new Builder(grid, places.length);
        for (int g = 0; g < places.length; g++) {
            for (int k = 0; k < places[g].length; k++) {
                both.groups[g].add(places[g][k], amounts[g][k]);
            }
            for (int k = 0; k < other.places[g].length; k++) {
                both.groups[g].add(other.places[g][k], sign * other.amounts[g][k]);
            }
        }
        return both.build();
    }

    /** The lags of several stacks on one grid, each with its own weight and with its groups taken so many times. */
    public static Lags weighted(List<GroupedHistogram> stacks, double[] weights, int[] copies) {
        double[] total = new double[Histogram.slots(stacks.get(0).grid)];
        for (int k = 0; k < weights.length; k++) {
            long[] sums = stacks.get(k).sum(group -> copies[group]).sums();
            for (int slot = 0; slot < total.length; slot++) {
                total[slot] += weights[k] * (double) sums[slot];
            }
        }
        return Histogram.lags(stacks.get(0).grid, slot -> total[slot]);
    }

    /** The summed weight of one group's aftershocks on the grid. */
    public double count(int group) {
        return counts[group];
    }

    private void addTo(long[] sums, int group, int times) {
        int[] slots = places[group];
        long[] values = amounts[group];
        for (int k = 0; times != 0 && k < slots.length; k++) {
            sums[slots[k]] += times * values[k];
        }
    }

    /** The share of the aftershocks on the grid that belong to the largest sequence. */
    public double largestShare() {
        return counts[0] / Arrays.stream(counts).sum();
    }

    /** How many equal sequences would carry as much weight. */
    public double effectiveSequences() {
        return Bootstrap.effectiveNumber(counts);
    }
}
