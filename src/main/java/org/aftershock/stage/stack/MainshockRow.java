package org.aftershock.stage.stack;

import org.aftershock.contract.Column;
import org.aftershock.contract.Table;

/** One mainshock under one selection. */
@Table(name = "mainshocks", about = "Every mainshock of every selection, those with no aftershock too.")
public record MainshockRow(
        @Column("The selection") String selection,
        @Column("The mainshock's event_id") String mainshockId,
        @Column("Its magnitude") double magnitude,
        @Column("Lower edge of its magnitude bin") double binLow,

        @Column(value = "How long it is followed: until its window, its sequence or the catalog ends", unit = "days")
        double followUpDays,

        @Column("The summed weight of its rows in stacks") double aftershockCount,

        @Column("Whether lolli-gasperini lists the sequence as complex, and so neither follows nor stacks it")
        boolean complex) {}
