package org.aftershock.stage.groups;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aftershock.catalog.Cases;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Records;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.EstimatorResult;
import org.aftershock.estimate.analysis.Analysis;
import org.aftershock.estimate.groups.GroupSample;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.sample.KeyIndex;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.estimate.sample.StackSplit;
import org.aftershock.estimate.table.Rate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.partition.stacking.BinRow;
import org.aftershock.stage.stack.StoredStack;

/**
 * Fits one bin of one selection for a share of one grouping's groups. It reads the bin's stack once for all of them.
 *
 * @param division its place among all pairs of a selection and a grouping
 * @param share the groups whose numbers leave this remainder are its own, and the first share counts the mainshocks in none
 */
record GroupTask(int division, StoredStack.BinFiles source, Division how, int share, int shares, long spareBytes)
        implements Serializable {
    /** A task fits at most so many groups, so that a cluster's cores share the work. */
    private static final int MOST_GROUPS = 64;

    /** What a row of the stacks takes as a copy. */
    private static final int BYTES_PER_ROW = 80;

    /** One selection's mainshocks under one grouping, with how they are fitted. */
    record Division(int grouping, int groups, Analysis analysis, OmoriUtsuEstimator omori, double minMagnitude)
            implements Serializable {}

    /** What one group has in one bin. */
    record Fitted(int group, BinResult result) implements Serializable {}

    /** A task's results, with its mainshocks that are in no group. The samples stay on the executors. */
    record Outcome(int division, List<Fitted> fits, Cases strays, Map<Integer, GroupSample> samples)
            implements Serializable {
        Outcome withoutSamples() {
            return new Outcome(division, fits, strays, Map.of());
        }
    }

    static List<GroupTask> of(int division, StoredStack.BinFiles source, Division how, long spareBytes) {
        double bytes = (double) (source.bin().mainshocks() + source.bin().stackRows()) * BYTES_PER_ROW;
        int shares = (int) Math.min(
                how.groups, Math.ceil(Math.max(bytes / (double) spareBytes, (double) how.groups / MOST_GROUPS)));
        return Lists.of(shares, share -> new GroupTask(division, source, how, share, shares, spareBytes));
    }

    Outcome run(Membership members) {
        BinRow bin = source.bin();
        Stack whole = new StoredStack(source, spareBytes);
        KeyIndex index = new KeyIndex(members.keys());
        double weightPerRow = bin.stackRows() == 0 ? 1 : bin.aftershocks() / (double) bin.stackRows();
        SortedMap<Integer, Stack> stacks = StackSplit.of(
                whole,
                index,
                Arrays.stream(members.groups())
                        .map(group -> group < 0 ? how.groups : group)
                        .toArray(),
                weightPerRow * (double) spareBytes / BYTES_PER_ROW);
        Cases[] strays = {Cases.NONE};
        stacks.tailMap(how.groups)
                .values()
                .forEach(inNone -> inNone.forEachMainshock((key, id, magnitude, days, aftershocks) ->
                        strays[0] = strays[0].plus(new Cases(1, magnitude, id.get()))));
        List<Fitted> fits = new ArrayList<>();
        Map<Integer, GroupSample> samples = new TreeMap<>();
        stacks.headMap(how.groups).forEach((group, stack) -> {
            BinResult result = how.analysis.bin(
                    bin.binLow(), Objects.requireNonNullElse(bin.binHigh(), Double.POSITIVE_INFINITY), stack);
            fits.add(new Fitted(group, withLeadingRates(result)));
            samples.put(
                    group,
                    GroupSample.of(
                            stack,
                            bin.binLow(),
                            key -> members.blocks()[index.rowOf(key)],
                            how.minMagnitude,
                            how.omori));
        });
        return new Outcome(division, fits, strays[0], samples);
    }

    /** The rates of every estimator would be most of the rows, and say the same. */
    private static BinResult withLeadingRates(BinResult bin) {
        String leading = Scaling.leading(bin.results().keySet()).orElse("");
        Map<String, EstimatorResult> results = new LinkedHashMap<>(bin.results());
        results.replaceAll((name, result) -> name.equals(leading)
                ? result
                : new EstimatorResult(
                        result.model(), Lists.where(result.rows(), row -> !(row instanceof Rate)), result.handedOn()));
        return Records.with(bin, "results", results);
    }
}
