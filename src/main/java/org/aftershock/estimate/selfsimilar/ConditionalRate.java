package org.aftershock.estimate.selfsimilar;

import org.aftershock.contract.Column;
import org.aftershock.contract.OfBin;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(
        name = "conditional_rates",
        about = "The rate of each cell, and its collapse: self-similar rates all fall on (1 + scaled_lag)^-p.")
public record ConditionalRate(
        @Column("The selection that made the stack.") String selection,
        @Column("The least trigger magnitude of the bin.") double binLow,
        @Column("The estimator, as the job names it.") String estimator,

        @Column("The least difference, trigger minus aftershock, of the cell.")
        double differenceLow,

        @Column(value = "The geometric centre of a step of lag.", unit = "days")
        double lagDays,

        @Column("The summed weight of the links in the step.")
        double links,

        @Column(value = "Their rate for one trigger.", unit = "1/day per magnitude")
        double rate,

        @Column(value = "The cell's own Omori-Utsu fit there.", unit = "1/day per magnitude") @Nullable
        Double fittedRate,

        @Column("The lag over c0 10^(g difference); null with no g.") @Nullable
        Double scaledLag,

        @Column("The rate times tau0 10^(-z difference); null with no z.") @Nullable
        Double scaledRate)
        implements OfBin {}
