package org.aftershock.estimate.bayes;

import java.util.List;
import java.util.stream.DoubleStream;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.estimate.Bin;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.CurveEstimator;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.EstimatorResult;
import org.aftershock.estimate.StartTime;
import org.aftershock.estimate.Trend;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.LagWindow;
import org.jspecify.annotations.Nullable;

/**
 * The Bayesian posterior of the time offset c and the exponent p of the Omori-Utsu law K·(t + c)^−p (Holschneider,
 * Narteau, Shebalin, Peng and Schorlemmer 2012).
 */
public record BayesianEstimator(
        @Key("The first lag that is read, in days; 20 seconds by default.")
        double startDays,

        @Key(CurveEstimator.END_KEY) double endDays,

        @Key(
                "The lag that parts the early window from the late one, in days; by default the geometric mean of start and end.")
        @Nullable
        Double splitDays,

        @Key("What is believed before the data.") Prior prior)
        implements Estimator {
    public static final Method<Estimator> METHOD = Method.<Estimator>of(
                    "bayesian",
                    BayesianEstimator.class,
                    "the posterior of c and p of Holschneider et al. (2012)",
                    new Citation(
                            "Holschneider, M., Narteau, C., Shebalin, P., Peng, Z. and Schorlemmer, D. (2012). Bayesian analysis of the modified Omori law. J. Geophys. Res. 117, B06317, doi:10.1029/2011JB009054."))
            .writing(List.of(PosteriorCell.class, MarginalPoint.class, Divergence.class, WindowResolution.class));

    public static final BayesianEstimator DEFAULTS =
            new BayesianEstimator(20 / 86_400.0, Time.DAYS_PER_YEAR, null, Prior.DEFAULTS);

    private static final int STEPS_PER_DECADE = 60;

    public BayesianEstimator {
        Require.positive("start_days", startDays);
        StartTime.of(startDays).requireBefore(endDays);
        if (splitDays != null) {
            Require.that(
                    splitDays > startDays && splitDays < endDays,
                    "split_days",
                    "must lie between start_days and end_days");
        }
    }

    @Override
    public boolean ignoresBackground() {
        return true;
    }

    @Override
    public String model() {
        return Inference.MODEL;
    }

    @Override
    public EstimatorResult estimate(String name, Bin bin) {
        LagWindow window = bin.window(startDays, endDays);
        double split = splitDays != null ? splitDays : Math.sqrt(window.startDays() * window.endDays());
        LagGrid grid = LagGrid.logarithmic(window.startDays(), window.endDays(), STEPS_PER_DECADE)
                .with(DoubleStream.of(split));
        return new EstimatorResult(
                model(),
                Inference.rows(bin.key(name), bin.histogram(grid, false).whole().lags(), prior, split),
                null);
    }

    /** Λ is a count for the whole stack, so it gives no α. */
    @Override
    public List<Record> combine(String selection, String name, List<BinResult> bins) {
        return Trend.ofP(selection, name, bins);
    }
}
