package org.aftershock.estimate.comparison;

import org.aftershock.contract.Column;
import org.aftershock.contract.OfBin;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(
        name = "law_scores",
        about =
                "How well each decay law fits a stack or one sequence, at each step of the two sweeps. Smaller criteria are better.")
public record LawScore(
        @Column("The selection that made the stack.") String selection,
        @Column("The least mainshock magnitude of the bin.") double binLow,
        @Column("The estimator, as the job names it.") String estimator,

        @Column("The mainshock of a single sequence; null for the whole stack.") @Nullable
        String mainshockId,

        @Column("What is varied: none, start or magnitude.") String sweep,

        @Column("The start in days, or the least aftershock magnitude minus the mainshock's; null for none.") @Nullable
        Double sweepValue,

        @Column("The summed weight of the fitted aftershocks.")
        double aftershocks,

        @Column("The decay law.") String model,

        @Column("The greatest log-likelihood, with times in days.") @Nullable
        Double logLikelihood,

        @Column("Akaike's criterion, -2 ln L + 2k.") @Nullable
        Double aic,

        @Column("AIC + 2k(k + 1)/(n - k - 1).") @Nullable Double aicc,

        @Column("Schwarz's criterion, -2 ln L + k ln n.") @Nullable
        Double sic,

        @Column("Draper's form, -2 ln L + k ln(n / 2 pi).") @Nullable
        Double bic,

        @Column("The fitted p, for a law that has one.") @Nullable
        Double p,

        @Column(value = "The fitted c, for a law that has one.", unit = "days") @Nullable
        Double c,

        @Column("Why there is no fit, or why it is no ordinary maximum.") @Nullable
        String note)
        implements OfBin {}
