package org.aftershock.estimate.table;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aftershock.contract.Column;
import org.aftershock.contract.Estimated;
import org.aftershock.contract.Notes;
import org.aftershock.contract.OfEstimator;
import org.aftershock.contract.Table;
import org.aftershock.contract.TableValues;
import org.aftershock.numeric.Measured;
import org.jspecify.annotations.Nullable;

@Table(name = "scaling", about = "How decay changes with mainshock magnitude: quantities fitted across the bins.")
public record Scaling(
        @Column("The selection that made the stacks.") String selection,
        @Column("The estimator, as the job names it.") String estimator,

        @Column("The quantity, such as p_slope, p_intercept, cutoff_magnitude, alpha, g or z.")
        String quantity,

        @Column("The estimate; null where none can be made.") @Nullable
        Double value,

        @Column("Its standard error.") @Nullable Double stdError,

        @Column("The lower end of its 95% interval.") @Nullable
        Double low,

        @Column("The upper end of its 95% interval.") @Nullable
        Double high,

        @Column("Why there is no value, or what to know before using it.") @Nullable
        String note)
        implements OfEstimator, Estimated {
    /** The estimator that speaks for a selection: omori if it ran, else the first that measures p against magnitude. */
    public static Optional<String> headline(List<Scaling> rows, String selection) {
        return leading(rows.stream()
                .filter(row -> row.selection.equals(selection) && row.quantity.equals("p_slope"))
                .map(Scaling::estimator)
                .toList());
    }

    /** Of some estimators, omori, or else the first. */
    public static Optional<String> leading(Collection<String> estimators) {
        return estimators.stream().min(Comparator.comparing(name -> !name.equals("omori")));
    }

    public static Scaling of(
            String selection, String estimator, String quantity, Measured measured, @Nullable String note) {
        return new Scaling(
                selection,
                estimator,
                quantity,
                TableValues.finite(measured.value()),
                TableValues.finite(measured.stdError()),
                TableValues.finite(measured.low()),
                TableValues.finite(measured.high()),
                note);
    }

    /** The same row with one more note. */
    public Scaling withNote(String more) {
        return new Scaling(selection, estimator, quantity, value, stdError, low, high, Notes.join(note, more));
    }

    public Measured measured() {
        return Measured.ofCells(value, stdError, low, high);
    }
}
