package org.aftershock.estimate;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.aftershock.estimate.table.Cells;
import org.aftershock.estimate.table.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * What one estimator found in one bin: rows of any table, and whatever else it hands on to its own {@code combine}.
 */
public record Finding(
        String model, List<Record> rows, @Nullable Serializable handedOn) implements Serializable {
    public Finding {
        rows = List.copyOf(rows);
    }

    /** The row of this parameter of the estimator's main model, if it has a value. */
    Optional<Estimate> estimate(String parameter) {
        return Cells.rowsOf(Estimate.class, rows).stream()
                .filter(row -> row.model().equals(model) && row.parameter().equals(parameter) && row.value() != null)
                .findFirst();
    }
}
