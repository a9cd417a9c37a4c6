package org.aftershock.estimate.scales;

import java.io.Serializable;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;

@Table(name = "mother_functions", about = "The mother scaling functions that were used.")
public record MotherPoint(
        @Column("The selection that was analysed.") String selection,
        @Column("The estimator, as the job names it.") String estimator,
        @Column("The function, named by its n_b and n_d.") String model,
        @Column("Lag over scale.") double x,
        @Column("The function's value; its greatest is 1.") double value)
        implements Serializable {}
