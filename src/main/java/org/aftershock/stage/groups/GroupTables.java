package org.aftershock.stage.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.aftershock.catalog.Cases;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.analysis.Analysis;
import org.aftershock.estimate.groups.GroupRow;
import org.aftershock.estimate.groups.Grouping;
import org.aftershock.estimate.groups.InGroup;
import org.aftershock.numeric.Vectors;

/** Turns the fitted bins of one selection under one grouping into rows and warnings. */
record GroupTables(Grouping grouping, Analysis analysis, List<GroupTask.Outcome> outcomes) {
    private static final int GROUPS_NAMED = 5;

    /** @param noted adds the notes that a run gives to the same row */
    List<Record> rows(UnaryOperator<Record> noted) {
        List<Record> rows = new ArrayList<>();
        List<List<BinResult>> byGroup = byGroup();
        for (int group = 0; group < byGroup.size(); group++) {
            String name = grouping.names().get(group);
            List<BinResult> bins = BinResult.sorted(byGroup.get(group));
            long mainshocks = bins.stream().mapToLong(BinResult::mainshocks).sum();
            String note = mainshocks == 0
                    ? "no mainshock lies in it"
                    : isFitted(bins) ? null : "no bin of it has aftershocks enough for a fit";
            rows.add(new GroupRow(
                    grouping.key(),
                    name,
                    analysis.selection(),
                    mainshocks,
                    Vectors.sum(bins, BinResult::aftershocks),
                    note));
            analysis.combine(bins)
                    .forEach(row ->
                            InGroup.of(grouping.key(), name, noted.apply(row)).ifPresent(rows::add));
        }
        return rows;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        String opening = "groups." + grouping.key() + ", " + analysis.selection() + ": ";
        Cases strays = outcomes.stream().map(GroupTask.Outcome::strays).reduce(Cases.NONE, Cases::plus);
        if (strays.count() > 0) {
            String why = switch (grouping.key()) {
                case Grouping.FAULTING -> "have no focal mechanism";
                case Grouping.DEPTH -> "lie outside the edges or have no depth";
                default -> "lie outside";
            };
            warnings.add(opening
                    + Prose.format(
                            "the mainshocks that %s are in no group: %,d, of which the largest is %s, of M %.1f.",
                            why, strays.count(), strays.id(), strays.magnitude()));
        }
        List<List<BinResult>> byGroup = byGroup();
        List<String> thin = Arrays.stream(Rows.where(byGroup.size(), group -> !isFitted(byGroup.get(group))))
                .mapToObj(group -> "'" + grouping.names().get(group) + "'")
                .toList();
        if (!thin.isEmpty()) {
            warnings.add(
                    opening + "there are too few aftershocks for any fit in " + Prose.some(thin, GROUPS_NAMED) + ".");
        }
        return warnings;
    }

    private List<List<BinResult>> byGroup() {
        List<List<BinResult>> bins = Lists.of(grouping.size(), group -> new ArrayList<>());
        outcomes.forEach(
                outcome -> outcome.fits().forEach(fit -> bins.get(fit.group()).add(fit.result())));
        return bins;
    }

    private boolean isFitted(List<BinResult> bins) {
        return bins.stream()
                .anyMatch(bin -> analysis.estimators().keySet().stream().anyMatch(bin::hasP));
    }
}
