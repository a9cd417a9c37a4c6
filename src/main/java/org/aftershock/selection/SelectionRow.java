package org.aftershock.selection;

import org.aftershock.contract.Column;
import org.aftershock.contract.OfSelection;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

/** The totals of one selection. */
@Table(name = "selections", about = "What each selection found in the catalog as a whole.")
public record SelectionRow(
        @Column("The selection") String selection,
        @Column("Its method") String method,
        @Column("Events in the catalog") long events,
        @Column("Events that it counts as triggered") long triggered,

        @Column(value = "The nearest-neighbor threshold that was used", unit = "log10(year km^Df)") @Nullable
        Double log10Threshold,

        @Column("The iterations that MISD ran") @Nullable Long iterations,

        @Column("A doubt that holds for all its estimates, such as MISD not having converged") @Nullable
        String note)
        implements OfSelection {
    public SelectionRow withThreshold(double threshold) {
        return new SelectionRow(selection, method, events, triggered, threshold, iterations, note);
    }

    public SelectionRow withIterations(long count) {
        return new SelectionRow(selection, method, events, triggered, log10Threshold, count, note);
    }
}
