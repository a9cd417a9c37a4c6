package org.aftershock.estimate.comparison;

import java.io.Serializable;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(
        name = "sequence_estimates",
        about = "One parameter of one decay law fitted to a single sequence, with its Fisher error.")
public record SequenceEstimate(
        @Column("The selection that made the sequence.") String selection,
        @Column("The least mainshock magnitude of the bin.") double binLow,
        @Column("The estimator, as the job names it.") String estimator,
        @Column("The id of the mainshock.") String mainshockId,
        @Column("Its magnitude.") double magnitude,

        @Column("The summed weight of the fitted aftershocks.")
        double aftershocks,

        @Column(value = "The first lag of the fit, which is the first aftershock's.", unit = "days")
        double startDays,

        @Column(value = "The last lag of the fit.", unit = "days")
        double endDays,

        @Column("The decay law.") String model,
        @Column("The parameter. Times are in days.") String parameter,
        @Column("The estimate.") @Nullable Double value,

        @Column("Its Fisher error; null on a bound.") @Nullable
        Double stdError,

        @Column("What to know before using it.") @Nullable String note)
        implements Serializable {}
