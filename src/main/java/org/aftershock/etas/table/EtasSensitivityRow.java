package org.aftershock.etas.table;

import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(
        name = "etas_sensitivity",
        about = "The fitted slope of p by ETAS, and the same under other choices. A rough catalog raises them all.")
public record EtasSensitivityRow(
        @Column("What differs from the job's settings") String choice,

        @Column(value = "The slope of p", unit = "1/magnitude")
        double slope,

        @Column("The likelihood's standard error") @Nullable Double stdError,
        @Column("What to know before using it") @Nullable String note) {}
