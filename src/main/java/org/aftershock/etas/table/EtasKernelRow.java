package org.aftershock.etas.table;

import org.aftershock.contract.Column;
import org.aftershock.contract.Table;

@Table(
        name = "etas_kernels",
        about = "The constant-p kernels beside the data, in which each target is shared among its possible parents.")
public record EtasKernelRow(
        @Column("time or distance") String kernel,

        @Column("The parents' least magnitude; they span one unit")
        double magnitudeLow,

        @Column(value = "Start of the step", unit = "days or km")
        double low,

        @Column(value = "End of the step", unit = "days or km")
        double high,

        @Column("The summed shares of the targets in the step")
        double aftershocks,

        @Column(value = "Their rate per parent, or their density", unit = "1/day or 1/km²")
        double observed,

        @Column(value = "The same by the model", unit = "1/day or 1/km²")
        double fitted) {}
