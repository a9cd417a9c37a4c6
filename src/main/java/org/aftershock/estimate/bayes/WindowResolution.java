package org.aftershock.estimate.bayes;

import java.io.Serializable;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(
        name = "resolution",
        about =
                "The errors of c and p to expect from other windows of lag, at the posterior's median p. Divide by the root of the number of aftershocks.")
public record WindowResolution(
        @Column("The selection that made the stack.") String selection,
        @Column("The least mainshock magnitude of the bin.") double binLow,
        @Column("The estimator, as the job names it.") String estimator,
        @Column("The start of the window over c.") double startOverC,
        @Column("Its end over c.") double endOverC,

        @Column("The relative error of c from one aftershock; null where the window cannot tell c from p.") @Nullable
        Double relativeCError,

        @Column("The error of p from one aftershock.") @Nullable
        Double pError)
        implements Serializable {}
