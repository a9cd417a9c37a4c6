package org.aftershock.estimate.selfsimilar;

import java.io.Serializable;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;

@Table(
        name = "time_limited_magnitudes",
        about =
                "The magnitudes of the aftershocks up to a time. Self-similar rates give a slope of -z at small magnitudes and -(g + z) at large ones.")
public record EarlyMagnitudes(
        @Column("The selection that made the stack.") String selection,
        @Column("The least trigger magnitude of the bin.") double binLow,
        @Column("The estimator, as the job names it.") String estimator,

        @Column(value = "The last lag that is counted.", unit = "days")
        double limitDays,

        @Column(
                "The lower edge of a step of 0.2 in aftershock magnitude; one that the least magnitude cuts is left out.")
        double magnitudeLow,

        @Column("The summed weight of the aftershocks in the step.")
        double aftershocks,

        @Column(value = "The same for one trigger that is followed throughout.", unit = "1/magnitude")
        double density)
        implements Serializable {}
