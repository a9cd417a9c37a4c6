package org.aftershock.estimate.groups;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Records;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.numeric.Measured;
import org.aftershock.numeric.Vectors;

/** Compares the groups of one grouping under one selection. */
public record Contrasts(
        String grouping,
        List<String> names,
        String selection,
        double minMagnitude,
        boolean background,
        int resamples,
        long seed)
        implements Serializable {
    /** With more groups, the pairs would be too many to read or to test, so each is set against all others together. */
    public static final int MOST_IN_PAIRS = 10;

    private static final double LEVEL = 0.05;

    /** The rows of one share of the comparisons, not yet {@link #judged}. There is a sample for each group. */
    public List<GroupContrast> of(List<GroupSample> samples, int share, int shares) {
        List<Supplier<List<GroupContrast>>> comparisons = new ArrayList<>();
        GroupSample all =
                samples.size() > MOST_IN_PAIRS ? samples.stream().reduce(GroupSample.EMPTY, GroupSample::plus) : null;
        for (int group = 0; group < samples.size(); group++) {
            String name = names.get(group);
            GroupSample own = samples.get(group);
            if (all != null) {
                comparisons.add(() -> rows(name, own, GroupContrast.ALL_OTHERS, all.minus(own)));
            } else {
                IntStream.range(group + 1, samples.size())
                        .forEach(other -> comparisons.add(() -> rows(name, own, names.get(other), samples.get(other))));
            }
        }
        int size = comparisons.size();
        return Lists.flatMap(comparisons.subList(share * size / shares, (share + 1) * size / shares), Supplier::get);
    }

    /** The rows with Holm's adjustment for the number of those that were tested, and the conclusion at 5%. */
    public static List<GroupContrast> judged(List<GroupContrast> rows) {
        double[] pValues = Vectors.of(rows, row -> TableValues.orNaN(row.pValue()));
        long tested = Arrays.stream(pValues).filter(Double::isFinite).count();
        int[] order = Rows.sorted(pValues.length, (a, b) -> Double.compare(pValues[a], pValues[b]));
        List<GroupContrast> judged = new ArrayList<>(rows);
        double adjusted = 0;
        for (int rank = 0; rank < tested; rank++) {
            adjusted = Math.max(adjusted, Math.min(1, (tested - rank) * pValues[order[rank]]));
            GroupContrast row = Records.with(rows.get(order[rank]), "adjustedPValue", adjusted);
            judged.set(order[rank], Records.with(row, "differs", adjusted <= LEVEL));
        }
        return judged;
    }

    private List<GroupContrast> rows(String name, GroupSample own, String otherName, GroupSample other) {
        List<MatchedDecay.Difference> differences = differences(new MatchedDecay(own, other), name + "/" + otherName);
        return Lists.of(differences.size(), k -> {
            Measured found = differences.get(k).measured();
            return new GroupContrast(
                    grouping,
                    name,
                    otherName,
                    selection,
                    MatchedDecay.PARAMETERS.get(k),
                    k == 0 ? "linear" : "log10",
                    TableValues.finite(found.value()),
                    TableValues.finite(found.stdError()),
                    TableValues.finite(found.low()),
                    TableValues.finite(found.high()),
                    TableValues.finite(differences.get(k).pValue()),
                    null,
                    false,
                    minMagnitude,
                    differences.get(k).note());
        });
    }

    private List<MatchedDecay.Difference> differences(MatchedDecay matched, String pair) {
        try {
            return matched.differences(background, resamples, Texts.hashOf(seed + "/" + selection + "/" + pair));
        } catch (NoEstimate none) {
            return Collections.nCopies(
                    MatchedDecay.PARAMETERS.size(),
                    new MatchedDecay.Difference(Measured.NONE, Double.NaN, none.reason()));
        }
    }
}
