package org.aftershock.estimate;

import java.util.List;
import org.aftershock.estimate.fit.CurveFit;
import org.aftershock.estimate.fit.LikelihoodCurve;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.LagWindow;

/**
 * An estimator that fits one decay curve to a histogram of lags. All such estimators share the bin's bootstrap
 * resamples, and are the ones refitted for the sensitivity table.
 */
public interface CurveEstimator extends Estimator {
    String END_KEY = "The last lag of the fit, in days.";

    double endDays();

    LagWindow window(Bin bin);

    default LagGrid grid(LagWindow window) {
        return LagGrid.logarithmic(window.startDays(), window.endDays(), LikelihoodCurve.STEPS_PER_DECADE);
    }

    CurveFit fit(Histogram histogram);

    @Override
    default EstimatorResult estimate(String name, Bin bin) {
        LagWindow window = window(bin);
        List<Record> rows =
                CurveRows.rows(bin.key(name), model(), bin, window, bin.histogram(grid(window), true), this::fit);
        return new EstimatorResult(model(), rows, null);
    }
}
