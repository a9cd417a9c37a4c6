package org.aftershock.etas.table;

import org.aftershock.contract.Column;
import org.aftershock.contract.Table;

@Table(name = "etas_background", about = "The targets' background probabilities, summed on a grid.")
public record EtasBackgroundRow(
        @Column(value = "Centre of the cell", unit = "degrees")
        double latitude,

        @Column(value = "Centre of the cell", unit = "degrees")
        double longitude,

        @Column(value = "Side of every cell", unit = "degrees")
        double size,

        @Column("The summed probabilities") double events,

        @Column(value = "The same per year", unit = "1/year")
        double perYear) {}
