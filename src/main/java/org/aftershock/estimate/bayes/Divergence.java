package org.aftershock.estimate.bayes;

import java.io.Serializable;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;

@Table(
        name = "divergence",
        about =
                "The Kullback-Leibler divergence of other Omori-Utsu laws from the one at the posterior's medians. With n aftershocks the posterior falls about as exp(-n divergence).")
public record Divergence(
        @Column("The selection that made the stack.") String selection,
        @Column("The least mainshock magnitude of the bin.") double binLow,
        @Column("The estimator, as the job names it.") String estimator,

        @Column(value = "The c of the other law.", unit = "days")
        double cDays,

        @Column("Its p.") double p,

        @Column(value = "The divergence, over the window and follow-ups of the stack.", unit = "nats per aftershock")
        double divergence)
        implements Serializable {}
