package org.aftershock.estimate.selfsimilar;

import java.io.Serializable;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(
        name = "integrated_rates",
        about = "The rate of all aftershocks from a least magnitude up, beside the self-similar law's.")
public record IntegratedRate(
        @Column("The selection that made the stack.") String selection,
        @Column("The least trigger magnitude of the bin.") double binLow,
        @Column("The estimator, as the job names it.") String estimator,
        @Column("The least aftershock magnitude.") double threshold,

        @Column(value = "The geometric centre of a step of lag.", unit = "days")
        double lagDays,

        @Column(value = "The observed rate.", unit = "1/day per trigger")
        double rate,

        @Column(
                value = "The fitted law integrated over magnitude, at the bin's mean magnitude.",
                unit = "1/day per trigger")
        @Nullable
        Double modelRate)
        implements Serializable {}
