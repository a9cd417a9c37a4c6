package org.aftershock.estimate.comparison;

import org.aftershock.contract.Column;
import org.aftershock.contract.OfEstimator;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(
        name = "law_wins",
        about =
                "How many single sequences of all bins each decay law fits best, and its mean parameters, along the two sweeps.")
public record LawWins(
        @Column("The selection that made the sequences.") String selection,
        @Column("The estimator, as the job names it.") String estimator,
        @Column("What is varied: none, start or magnitude.") String sweep,

        @Column("The start in days, or the least aftershock magnitude minus the mainshock's; null for none.") @Nullable
        Double sweepValue,

        @Column(
                "Who competes: all, omori-type (the four), need-for-c (omori-utsu and power-law), or alternatives (omori-utsu and the four other forms).")
        String contest,

        @Column("The judge: aic, aicc, sic or bic.") String criterion,
        @Column("The decay law.") String model,

        @Column("The sequences for which it is best. A tie goes to the law listed first.")
        long wins,

        @Column("The sequences that could be fitted at this step.")
        long sequences,

        @Column("The mean of the law's p over them, for a law that has one.") @Nullable
        Double meanP,

        @Column(value = "The geometric mean of those of its c that are above 0.", unit = "days") @Nullable
        Double meanC)
        implements OfEstimator {}
