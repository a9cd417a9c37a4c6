package org.aftershock.numeric;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Brent's search for the maximum of a function of one variable, to a relative and an absolute tolerance in that variable. */
public record Brent(double relative, double absolute) {
    public double maximum(UnivariateFunction function, double low, double high, double start) {
        return new BrentOptimizer(relative, absolute)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(function),
                        GoalType.MAXIMIZE,
                        new SearchInterval(low, high, start))
                .getPoint();
    }
}
