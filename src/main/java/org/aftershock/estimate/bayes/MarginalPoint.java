package org.aftershock.estimate.bayes;

import org.aftershock.contract.Column;
import org.aftershock.contract.OfBin;
import org.aftershock.contract.Table;

@Table(name = "posterior_marginals", about = "The posterior of each parameter on its own.")
public record MarginalPoint(
        @Column("The selection that made the stack.") String selection,
        @Column("The least mainshock magnitude of the bin.") double binLow,
        @Column("The estimator, as the job names it.") String estimator,

        @Column("The lags that were read: whole, early or late.")
        String window,

        @Column("The parameter: p, c in days, or Lambda, the expected number of aftershocks of the whole stack.")
        String parameter,

        @Column("A value of the parameter.") double value,
        @Column("The probability density there.") double density)
        implements OfBin {}
