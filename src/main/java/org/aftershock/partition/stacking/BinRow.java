package org.aftershock.partition.stacking;

import org.aftershock.contract.Column;
import org.aftershock.contract.OfSelection;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

/** The {@code bins} table. */
@Table(name = "bins", about = "The size of each selection's stack in each magnitude bin that has a mainshock.")
public record BinRow(
        @Column("The selection") String selection,
        @Column("Lower edge of the bin, included") double binLow,

        @Column("Upper edge, excluded; null for an open top") @Nullable
        Double binHigh,

        @Column("Rows in mainshocks") long mainshocks,
        @Column("The summed weight of the rows in stacks") double aftershocks,
        @Column("Rows in stacks") long stackRows)
        implements OfSelection {}
