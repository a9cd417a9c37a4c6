package org.aftershock.etas.table;

import java.time.Instant;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;

@Table(name = "etas_counts", about = "The targets up to each time, observed and by the constant-p model.")
public record EtasCountRow(
        @Column(value = "The time", unit = "UTC") Instant time,
        @Column("The targets so far") long observed,

        @Column("The number expected, which is Ogata's transformed time")
        double expected,

        @Column("The part of that which is background") double background) {}
