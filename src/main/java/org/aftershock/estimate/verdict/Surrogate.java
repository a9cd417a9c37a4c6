package org.aftershock.estimate.verdict;

import org.aftershock.contract.Column;
import org.aftershock.contract.OfEstimator;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(name = "surrogates", about = "The slope of p(M) in each surrogate catalog of the null test, which has one p.")
public record Surrogate(
        @Column("The selection that was tested.") String selection,
        @Column("The estimator that was tested.") String estimator,
        @Column("The number of the surrogate, from 1.") long surrogate,

        @Column(value = "Its unweighted slope; null if too few of its bins could be fitted.", unit = "1/magnitude")
        @Nullable
        Double slope,

        @Column(value = "The catalog's own slope on the same bins.", unit = "1/magnitude")
        double observedSlope)
        implements OfEstimator {}
