package org.aftershock.estimate.bayes;

import org.aftershock.contract.Column;
import org.aftershock.contract.OfBin;
import org.aftershock.contract.Table;

@Table(
        name = "posterior",
        about = "The posterior of c and p on its grid: the densest cells, up to 99.9% of the probability.")
public record PosteriorCell(
        @Column("The selection that made the stack.") String selection,
        @Column("The least mainshock magnitude of the bin.") double binLow,
        @Column("The estimator, as the job names it.") String estimator,

        @Column("The lags that were read: whole, early or late.")
        String window,

        @Column(value = "The least c of the cell.", unit = "days")
        double cLowDays,

        @Column(value = "Its largest c.", unit = "days") double cHighDays,
        @Column("Its least p.") double pLow,
        @Column("Its largest p.") double pHigh,
        @Column("The probability of the cell.") double probability,

        @Column(value = "That probability over the cell's area in c and p.", unit = "1/day")
        double density,

        @Column("Whether the cell is in the smallest region that holds 95%.")
        boolean inRegion)
        implements OfBin {}
