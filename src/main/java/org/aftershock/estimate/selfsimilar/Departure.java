package org.aftershock.estimate.selfsimilar;

import org.aftershock.contract.Column;
import org.aftershock.contract.OfEstimator;
import org.aftershock.contract.Table;

@Table(
        name = "self_similarity",
        about =
                "h(t): the slope of log10 rate on trigger magnitude at a fixed difference. It is 0 for self-similar rates and alpha - b for ETAS.")
public record Departure(
        @Column("The selection that made the stacks.") String selection,
        @Column("The estimator, as the job names it.") String estimator,

        @Column(value = "The geometric centre of a step of lag.", unit = "days")
        double lagDays,

        @Column(value = "The mean slope over the differences.", unit = "1/magnitude")
        double h,

        @Column("Its standard error.") double stdError,

        @Column("The ranges of difference that have a slope at this lag.")
        long differences)
        implements OfEstimator {}
