package org.aftershock.estimate;

import java.util.List;
import java.util.stream.DoubleStream;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.estimate.bayes.Inference;
import org.aftershock.estimate.bayes.Prior;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.Window;
import org.jspecify.annotations.Nullable;

/** The posterior of the Omori-Utsu law (Holschneider, Narteau, Shebalin, Peng and Schorlemmer 2012). */
public record Bayesian(
        @Key("The first lag that is read, in days; 20 seconds by default.")
        double startDays,

        @Key(CurveEstimator.END_KEY) double endDays,

        @Key(
                "The lag that parts the early window from the late one, in days; by default the geometric mean of start and end.")
        @Nullable
        Double splitDays,

        @Key("What is believed before the data.") Prior prior)
        implements Estimator {
    public static final Bayesian DEFAULTS = new Bayesian(20 / 86_400.0, Time.DAYS_PER_YEAR, null, Prior.DEFAULTS);

    private static final int STEPS_PER_DECADE = 60;

    public Bayesian {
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
    public Finding estimate(String name, Bin bin) {
        Window window = bin.window(startDays, endDays);
        double split = splitDays != null ? splitDays : Math.sqrt(window.startDays() * window.endDays());
        LagGrid grid = LagGrid.logarithmic(window.startDays(), window.endDays(), STEPS_PER_DECADE)
                .with(DoubleStream.of(split));
        return new Finding(
                model(),
                Inference.rows(
                        bin.heading(name), bin.histogram(grid, false).whole().lags(), prior, split),
                null);
    }

    /** Λ is a count for the whole stack, so it gives no α. */
    @Override
    public List<Record> combine(String selection, String name, List<BinResult> bins) {
        return Trend.ofP(selection, name, bins);
    }
}
