package org.aftershock.estimate.comparison;

import org.aftershock.contract.Column;
import org.aftershock.contract.OfBin;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(name = "law_curves", about = "Each decay law as fitted to a stack, and its local exponent.")
public record LawCurve(
        @Column("The selection that made the stack.") String selection,
        @Column("The least mainshock magnitude of the bin.") double binLow,
        @Column("The estimator, as the job names it.") String estimator,
        @Column("The decay law.") String model,

        @Column(value = "The time since the mainshock.", unit = "days")
        double lagDays,

        @Column(value = "The fitted rate.", unit = "1/day per mainshock") @Nullable
        Double rate,

        @Column("The effective p, -d ln(rate) / d ln(lag).") @Nullable
        Double effectiveP)
        implements OfBin {}
