package org.aftershock.stage.estimate;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aftershock.catalog.Completeness;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.selection.Selection;
import org.aftershock.selection.SelectionRow;
import org.aftershock.store.Tables;

/** Warnings about an estimate that come from earlier stages, and that an estimator cannot see in a stack. */
public final class Caveats {
    private final Map<String, String> bySelection = new HashMap<>();
    private final boolean completenessChanges;

    public Caveats(Tables tables) throws IOException {
        for (SelectionRow row : tables.rows(SelectionRow.class)) {
            if (row.note() != null) {
                bySelection.put(row.selection(), row.note());
            }
        }
        List<Double> steps = Lists.map(tables.rows(Completeness.PeriodRow.class), Completeness.PeriodRow::magnitude);
        completenessChanges = Set.copyOf(steps).size() > 1;
    }

    /** The row of any table, with the notes that bear on it. */
    public Record noted(Record row, Selection rule) {
        if (row instanceof Estimate estimate) {
            String caveat = bySelection.get(estimate.selection());
            return caveat == null ? row : estimate.withNote(caveat);
        }
        if (row instanceof Scaling scaling && scaling.value() != null) {
            String caveat = bySelection.get(scaling.selection());
            Scaling noted = caveat == null ? scaling : scaling.withNote(caveat);
            return List.of("alpha", "alpha_weighted").contains(scaling.quantity()) ? alpha(noted, rule) : noted;
        }
        return row;
    }

    List<String> warnings() {
        return completenessChanges
                ? List.of(
                        "The completeness changes with time, so the bins count aftershocks from different magnitudes: K and alpha are biased. For those, use a period with one completeness.")
                : List.of();
    }

    private Scaling alpha(Scaling alpha, Selection rule) {
        if (!rule.hasOneThreshold()) {
            return alpha.withNote("too low by up to b, since the least aftershock rises with the mainshock");
        }
        return completenessChanges ? alpha.withNote("biased, since the completeness changes with time") : alpha;
    }
}
