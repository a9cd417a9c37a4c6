package org.aftershock.estimate.selfsimilar;

import org.aftershock.contract.Column;
import org.aftershock.contract.Estimated;
import org.aftershock.contract.OfBin;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(
        name = "self_similar_cells",
        about = "The Omori-Utsu fit of each cell of trigger magnitude and magnitude difference.")
public record CellEstimate(
        @Column("The selection that made the stack.") String selection,
        @Column("The least trigger magnitude of the bin.") double binLow,
        @Column("The estimator, as the job names it.") String estimator,

        @Column("The least difference, trigger minus aftershock, of the cell. Below 0 the trigger is a foreshock.")
        double differenceLow,

        @Column("The mean difference of its links.") double meanDifference,
        @Column("The summed weight of its links.") double links,

        @Column("False if part of the cell lies under the least aftershock magnitude, which makes its rate too low.")
        boolean complete,

        @Column("K, c, p or tau = c^p / K. Times are in days, and rates are per trigger and unit of magnitude.")
        String parameter,

        @Column("The estimate; null where none can be made.") @Nullable
        Double value,

        @Column("The lower end of its 95% interval.") @Nullable
        Double low,

        @Column("The upper end of its 95% interval.") @Nullable
        Double high,

        @Column("Why there is no value, or how many resamples its interval lacks.") @Nullable
        String note)
        implements OfBin, Estimated {}
