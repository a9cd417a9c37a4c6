package org.aftershock.estimate.table;

import org.aftershock.contract.Column;
import org.aftershock.contract.OfEstimator;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(name = "sensitivity", about = "The unweighted slope of p(M) again, under other choices of the analyst.")
public record Sensitivity(
        @Column("The selection that made the stacks.") String selection,

        @Column("The estimator. One that the job does not name runs with its defaults.")
        String estimator,

        @Column("What differs from the estimator's settings: none, start or without-largest-sequence.")
        String change,

        @Column(value = "The start of every bin's fit, where the change is start.", unit = "days") @Nullable
        Double startDays,

        @Column(value = "The slope; null with fewer than 3 fitted bins.", unit = "1/magnitude") @Nullable
        Double slope,

        @Column("The line's p at magnitude 0.") @Nullable Double intercept,

        @Column("The bins that could be fitted under this choice.")
        long bins,

        @Column("Why there is no slope.") @Nullable String note)
        implements OfEstimator {}
