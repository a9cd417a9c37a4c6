package org.aftershock.etas.table;

import org.aftershock.contract.Column;
import org.aftershock.contract.Table;

@Table(name = "etas_scores", about = "The log-likelihood per event of each model, with no gaps. Higher is better.")
public record EtasScoreRow(
        @Column("An ETAS model, or poisson for a constant rate that is uniform in space")
        String model,

        @Column("fit, or test for the time after etas.end") String window,
        @Column("The events in the window") long events,

        @Column(value = "The score of their times alone", unit = "ln(1/day)")
        double temporal,

        @Column(value = "The total less that", unit = "ln(1/km²)")
        double spatial,

        @Column("(Σ ln λ − ∫λ) over the number of events") double total) {}
