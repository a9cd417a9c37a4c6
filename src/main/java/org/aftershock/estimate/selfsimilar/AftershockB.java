package org.aftershock.estimate.selfsimilar;

import java.io.Serializable;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(name = "aftershock_b", about = "The b-value of aftershocks against their least magnitude.")
public record AftershockB(
        @Column("The selection that made the stacks.") String selection,

        @Column("The least trigger magnitude of the bin; null for all large triggers together.") @Nullable
        Double binLow,

        @Column("The estimator, as the job names it.") String estimator,
        @Column("The least aftershock magnitude.") double threshold,

        @Column("The summed weight of the aftershocks from there up.")
        double aftershocks,

        @Column("Their b-value.") double b,
        @Column("Shi and Bolt's error of it.") double stdError)
        implements Serializable {}
