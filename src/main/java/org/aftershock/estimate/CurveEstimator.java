package org.aftershock.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aftershock.estimate.fit.CurveFit;
import org.aftershock.estimate.fit.LikelihoodCurve;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.Measured;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.estimate.sample.Window;

/** An estimator that fits one curve to a histogram. These share their bootstrap, and make the sensitivity table. */
interface CurveEstimator extends Estimator {
    String END_KEY = "The last lag of the fit, in days.";

    double endDays();

    Window window(Bin bin);

    default LagGrid grid(Window window) {
        return LagGrid.logarithmic(window.startDays(), window.endDays(), LikelihoodCurve.STEPS_PER_DECADE);
    }

    CurveFit fit(Histogram histogram);

    @Override
    default Finding estimate(String name, Bin bin) {
        Window window = window(bin);
        GroupedHistogram groups = bin.histogram(grid(window), true);
        Histogram whole = groups.whole();
        List<Record> rows = new ArrayList<>();
        List<RateStep> steps = whole.steps(LikelihoodCurve.STEPS_SHOWN_AS_ONE);
        DoubleUnaryOperator fitted = days -> Double.NaN;
        try {
            CurveFit fit = fit(whole);
            rows.addAll(CurveRows.estimates(name, model(), bin, window, groups, fit));
            steps = fit.steps().orElse(steps);
            fitted = fit::rate;
        } catch (NoEstimate none) {
            rows.add(bin.row(name, model(), "p", Measured.NONE, window, none.reason()));
        }
        rows.addAll(CurveRows.rates(name, model(), bin, steps, fitted));
        return new Finding(model(), rows, null);
    }
}
