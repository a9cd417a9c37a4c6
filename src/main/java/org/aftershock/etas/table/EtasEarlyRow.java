package org.aftershock.etas.table;

import org.aftershock.contract.Column;
import org.aftershock.contract.Table;

@Table(
        name = "etas_early_magnitudes",
        about = "The mean magnitude of events by how soon they follow how large an event, from which gaps are found.")
public record EtasEarlyRow(
        @Column(
                "Centre of a step of 0.1 in the largest M − 0.75·log10(lag in days) over the earlier events within 1000 km")
        double masking,

        @Column("The events in the step") long events,
        @Column("Their mean magnitude") double meanMagnitude,
        @Column("The mean that the gap implies") double expectedMagnitude) {}
