package org.aftershock.estimate.table;

import org.aftershock.contract.Column;
import org.aftershock.contract.OfBin;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(name = "rates", about = "Observed and fitted aftershock rates of each stack, in logarithmic steps of lag.")
public record Rate(
        @Column("The selection that made the stack.") String selection,
        @Column("The least mainshock magnitude of the bin.") double binLow,
        @Column("The estimator, as the job names it.") String estimator,
        @Column("The decay law that was fitted.") String model,

        @Column(value = "Where the step starts.", unit = "days")
        double lagLowDays,

        @Column(value = "Where the step ends.", unit = "days")
        double lagHighDays,

        @Column(value = "The geometric centre of the step.", unit = "days")
        double lagDays,

        @Column("The summed weight of the aftershocks in the step.")
        double aftershocks,

        @Column(value = "The time that all mainshocks together were followed within the step.", unit = "days")
        double exposureDays,

        @Column(value = "Aftershocks over exposure.", unit = "1/day per mainshock")
        double rate,

        @Column(value = "The fitted law at the centre; null with no fit.", unit = "1/day per mainshock") @Nullable
        Double fittedRate)
        implements OfBin {}
