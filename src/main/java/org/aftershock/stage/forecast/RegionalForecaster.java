package org.aftershock.stage.forecast;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Require;
import org.aftershock.contract.TableValues;
import org.aftershock.contract.UserError;
import org.aftershock.engine.Engine;
import org.aftershock.forecast.EtasForecast;
import org.aftershock.forecast.ForecastGrid;
import org.aftershock.forecast.ForecastSample;
import org.aftershock.forecast.RegionForecastSettings;
import org.aftershock.law.DetectionGap;
import org.aftershock.model.EtasContinuation;
import org.aftershock.model.FitSimulator;
import org.aftershock.stage.etas.StoredFit;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts one window of time for a run's whole region, by continuing its catalog with its ETAS fit.
 *
 * @param observed the window's events, if the catalog goes on that long
 */
public record RegionalForecaster(
        RegionForecastSettings settings,
        FitSimulator model,
        EtasContinuation continuation,
        ForecastGrid grid,
        long start,
        long end,
        @Nullable Events observed,
        List<String> warnings) {
    /** About the magnitude of Chile's earthquake of 1960. */
    private static final double LARGEST_ON_EARTH = 9.6;

    /** The forecast, its table rows, and all that the user should know of it. */
    public record Issued(EtasForecast forecast, List<Record> rows, List<String> warnings) {
        public List<EtasForecast.OutlookRow> outlook() {
            return TableValues.rowsOf(EtasForecast.OutlookRow.class, rows);
        }
    }

    public static RegionalForecaster of(StoredFit fit, RegionForecastSettings settings) throws IOException {
        return of(fit, fit.events(), settings);
    }

    public static RegionalForecaster of(StoredFit fit, StoredFit.FittedEvents fitted, RegionForecastSettings settings)
            throws IOException {
        Events events = fitted.events();
        long observedUntil =
                ObservedRun.end(fit.job(), Math.max(Time.micros(fit.setup().end()), events.times()[events.size() - 1]));
        Instant at = settings.at();
        long start = at == null ? observedUntil : Time.micros(at);
        long end = start + Time.micros(Objects.requireNonNull(settings.days()));
        if (start <= events.times()[0]) {
            throw new UserError("The forecast would start at " + at + ", before the run's first event at "
                    + Time.instant(events.times()[0]) + ". Give a later --at.");
        }
        double largestFitted = largestUntil(events, Time.micros(fit.setup().end()));
        double largest =
                Objects.requireNonNullElse(settings.maxMagnitude(), Math.min(LARGEST_ON_EARTH, largestFitted + 1));
        Require.that(
                largest > fit.setup().minMagnitude(),
                "forecast.max_magnitude",
                "must exceed the fit's least magnitude, " + fit.setup().minMagnitude());
        FitSimulator model = fit.model(StoredFit.Model.CONSTANT_P, fitted, largest);
        Double g = fit.setup().gap();
        List<String> warnings = new ArrayList<>();
        if (start > observedUntil) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the catalog ends %.3g days before the forecast starts. That time is taken as quiet, so the forecast is too low if it was not.",
                    Time.days(start - observedUntil)));
        }
        if (start < Time.micros(fit.setup().end())) {
            warnings.add(
                    "the fit has seen events after the start of the forecast, which flatters it. For a test, run again with etas.end at that start.");
        }
        double largestKnown = largestUntil(events, start);
        if (settings.maxMagnitude() == null && largestKnown > largestFitted) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "magnitudes end at M %s, by the events up to etas.end, though an M %s has come since. --set forecast.max_magnitude=M allows larger ones.",
                    Magnitudes.rounded(largest),
                    largestKnown));
        }
        double alpha =
                Math.log10(model.kernels().productivity(1) / model.kernels().productivity(0));
        if (alpha < model.b() - 0.2) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the fit's alpha is %.2f, which makes forecasts too quiet after a large event. A fit with --set etas.fixed.alpha=1 forecasts those better.",
                    alpha));
        }
        if (model.branchingRatio() >= 1) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the model is supercritical, with a branching ratio of %.2f over ten years, so a long forecast grows without bound.",
                    model.branchingRatio()));
        }
        return new RegionalForecaster(
                settings,
                model,
                new EtasContinuation(
                        model,
                        fit.region(),
                        events.where(i -> events.times()[i] <= start),
                        start,
                        end,
                        g == null ? DetectionGap.NONE : DetectionGap.withOffset(g)),
                ForecastGrid.over(fit.region().bounds()),
                start,
                end,
                end > observedUntil ? null : events.where(i -> events.times()[i] > start && events.times()[i] <= end),
                warnings);
    }

    private static double largestUntil(Events events, long time) {
        return Arrays.stream(events.magnitudes(), 0, Rows.firstAtLeast(events.times(), time + 1))
                .max()
                .orElseThrow();
    }

    /** The first of the catalogs that {@link #issue} will simulate. */
    public ForecastSample sample(long seed) {
        return ForecastSample.of(continuation, settings, seed);
    }

    /** The counts are for the fit's least magnitude and each whole one above it. */
    public Issued issue(Engine engine, long seed, EtasForecast.@Nullable CatalogSink sink) throws IOException {
        double[] magnitudes = DoubleStream.concat(
                        DoubleStream.of(model.minMagnitude()),
                        DoubleStream.iterate(
                                Math.floor(model.minMagnitude()) + 1, m -> m <= model.maxMagnitude() - 0.5, m -> m + 1))
                .toArray();
        EtasForecast forecast = EtasForecast.simulate(engine, continuation, settings, magnitudes, grid, seed, sink);
        List<String> all = new ArrayList<>(warnings);
        if (forecast.stopped() > 0) {
            all.add(String.format(
                    Locale.ROOT,
                    "%,d of %,d simulated catalogs were stopped at %,d events (forecast.max_events), so the means and the upper ends are too low.",
                    forecast.stopped(),
                    settings.catalogs(),
                    settings.maxEvents()));
        }
        return new Issued(forecast, forecast.rows(start, end, observed), all);
    }
}
