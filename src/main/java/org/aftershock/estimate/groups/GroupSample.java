package org.aftershock.estimate.groups;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntFunction;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.numeric.Vectors;

/**
 * What a contrast needs of one group: its lags for each narrow class of mainshock magnitude and each block of time. It is small,
 * whatever the size of the stacks.
 *
 * @param classes by their least magnitude
 */
public record GroupSample(NavigableMap<Double, MagnitudeClass> classes) implements Serializable {
    public static final GroupSample EMPTY = new GroupSample(new TreeMap<>());

    /** Within this width, b-values of 0.8 and 1.1 give mean productivities that differ by under 1%. */
    private static final double CLASS_WIDTH = 0.25;

    private static final int STEPS_PER_DECADE = 5;

    /** The mainshocks of each block, and their lags. */
    record MagnitudeClass(int[] mainshocks, GroupedHistogram lags) implements Serializable {
        MagnitudeClass plus(MagnitudeClass other, int sign) {
            return new MagnitudeClass(
                    IntStream.range(0, mainshocks.length)
                            .map(k -> mainshocks[k] + sign * other.mainshocks[k])
                            .toArray(),
                    lags.plus(other.lags, sign));
        }

        double mainshocks(int[] copies) {
            long sum = 0;
            for (int block = 0; block < copies.length; block++) {
                sum += (long) copies[block] * mainshocks[block];
            }
            return (double) sum;
        }

        double aftershocks() {
            return Vectors.sum(mainshocks.length, lags::count);
        }
    }

    /** @param blockOf from a mainshock's key to its block, or to −1 to leave it out */
    public static GroupSample of(
            Stack stack, double binLow, LongToIntFunction blockOf, double minMagnitude, OmoriUtsuEstimator fit) {
        LagGrid grid = LagGrid.logarithmic(fit.startDays(), fit.endDays(), STEPS_PER_DECADE);
        DoubleToIntFunction classOf =
                magnitude -> (int) ((magnitude - binLow + 2 * Magnitudes.TOLERANCE) / CLASS_WIDTH);
        Map<Integer, int[]> counts = new HashMap<>();
        Map<Integer, GroupedHistogram.Builder> lags = new HashMap<>();
        IntFunction<GroupedHistogram.Builder> lagsOf = number ->
                lags.computeIfAbsent(number, first -> new GroupedHistogram.Builder(grid, CommonCompleteness.BLOCKS));
        stack.forEachMainshock((key, id, magnitude, days, aftershocks) -> {
            int block = blockOf.applyAsInt(key);
            if (block >= 0 && days > grid.startDays()) {
                counts.computeIfAbsent(classOf.applyAsInt(magnitude), first -> new int[CommonCompleteness.BLOCKS])[
                        block]++;
                lagsOf.apply(classOf.applyAsInt(magnitude)).addMainshock(block, days);
            }
        });
        stack.forEachAftershock((key, mainshockMagnitude, lagDays, magnitude, weight) -> {
            int block = blockOf.applyAsInt(key);
            if (block >= 0 && Magnitudes.reaches(magnitude, minMagnitude)) {
                lagsOf.apply(classOf.applyAsInt(mainshockMagnitude))
                        .addAftershock(block, lagDays, Math.log(lagDays), weight);
            }
        });
        NavigableMap<Double, MagnitudeClass> classes = new TreeMap<>();
        counts.forEach((number, mainshocks) -> classes.put(
                binLow + number * CLASS_WIDTH,
                new MagnitudeClass(mainshocks, lagsOf.apply(number).build())));
        return new GroupSample(classes);
    }

    public GroupSample plus(GroupSample other) {
        return with(other, 1);
    }

    /** Without a sample that is part of this one. */
    GroupSample minus(GroupSample part) {
        return with(part, -1);
    }

    private GroupSample with(GroupSample other, int sign) {
        NavigableMap<Double, MagnitudeClass> both = new TreeMap<>(classes);
        other.classes.forEach((low, more) -> both.merge(low, more, (own, added) -> own.plus(added, sign)));
        return new GroupSample(both);
    }
}
