package org.aftershock.estimate.table;

import java.util.List;
import org.aftershock.contract.Column;
import org.aftershock.contract.Estimated;
import org.aftershock.contract.Notes;
import org.aftershock.contract.OfBin;
import org.aftershock.contract.Records;
import org.aftershock.contract.Table;
import org.aftershock.contract.TableValues;
import org.aftershock.numeric.Measured;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

@Table(name = "estimates", about = "One fitted parameter of one estimator in one magnitude bin.")
public record Estimate(
        @Column("The selection that made the stack.") String selection,
        @Column("The least mainshock magnitude of the bin.") double binLow,

        @Column("The magnitude at which the next bin starts; null for an open top bin.") @Nullable
        Double binHigh,

        @Column("The estimator, as the job names it.") String estimator,
        @Column("The decay law or variant that was fitted.") String model,

        @Column("The parameter, such as p, c, K or B. Times are in days, and rates are per day and mainshock.")
        String parameter,

        @Column("The estimate; null where none can be made.") @Nullable
        Double value,

        @Column("Its standard error.") @Nullable Double stdError,

        @Column("The lower end of its 95% interval.") @Nullable
        Double low,

        @Column("The upper end of its 95% interval.") @Nullable
        Double high,

        @Column(value = "The first lag of the fit.", unit = "days") @Nullable
        Double startDays,

        @Column(value = "The last lag of the fit.", unit = "days") @Nullable
        Double endDays,

        @Column("The mainshocks of the bin that were followed, those with no aftershock too.")
        long mainshocks,

        @Column("The summed weight of their aftershocks over the whole follow-up.")
        double aftershocks,

        @Column("Why there is no value, or what to know before using it.") @Nullable
        String note)
        implements OfBin, Estimated {

    /** An interval of p that is wider holds every value that is commonly found. */
    private static final double WIDEST_USEFUL = 1;

    public List<String> notes() {
        return Notes.list(note);
    }

    /** The same row with one more note. */
    public Estimate withNote(String more) {
        return Records.with(this, "note", Notes.join(note, more));
    }

    public Measured measured() {
        return Measured.ofCells(value, stdError, low, high);
    }

    /** For an exponent: the same with its interval cut at the steepest that a fit can find, and a note if it says little. */
    public Estimate asExponent(double steepest) {
        if (low == null || high == null) {
            return this;
        }
        Estimate cut =
                high > steepest && value != null && value < steepest ? Records.with(this, "high", steepest) : this;
        return high - low > WIDEST_USEFUL
                ? cut.withNote("p is hardly constrained"
                        + (high >= steepest
                                ? ": its interval reaches the search's bound of " + TableValues.plain(steepest)
                                : ""))
                : cut;
    }

    /** The median of the values that the rows have; null if they have none. */
    public static @Nullable Double median(List<Estimate> rows) {
        double[] values = Vectors.of(rows, row -> TableValues.orNaN(row.value));
        return TableValues.finite(StatUtils.percentile(values, 50));
    }
}
