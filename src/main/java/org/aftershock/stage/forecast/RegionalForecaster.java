package org.aftershock.stage.forecast;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MapGrid;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Require;
import org.aftershock.contract.TableValues;
import org.aftershock.contract.UserError;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;
import org.aftershock.engine.Engine;
import org.aftershock.forecast.EtasForecast;
import org.aftershock.forecast.ForecastSample;
import org.aftershock.forecast.RegionForecastSettings;
import org.aftershock.model.EtasContinuation;
import org.aftershock.model.FitSimulator;
import org.aftershock.model.RegionalEtas;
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
        MapGrid grid,
        long start,
        long end,
        @Nullable Events observed,
        List<Warning> warnings) {
    /** About the magnitude of Chile's earthquake of 1960. */
    private static final double LARGEST_ON_EARTH = 9.6;

    /** The share of the catalogs that lies above a 95% range. */
    private static final double ABOVE_RANGE = 0.025;

    /** The forecast, its table rows, and all that the user should know of it. */
    public record Issued(EtasForecast forecast, List<Record> rows, List<String> warnings) {
        public List<EtasForecast.OutlookRow> outlook() {
            return TableValues.rowsOf(EtasForecast.OutlookRow.class, rows);
        }
    }

    public static RegionalForecaster of(StoredFit fit, RegionForecastSettings settings) throws IOException {
        StoredFit.FittedEvents fitted = fit.events();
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
        RegionalEtas model = fit.forecastModel(fitted, largest);
        EtasContinuation continuation =
                new EtasContinuation(model, events.where(i -> events.times()[i] <= start), start, end);

        List<Warning> warnings = new ArrayList<>();
        if (start > observedUntil) {
            warnings.add(Problem.CATALOG_ENDS_BEFORE_START.warning(Time.days(start - observedUntil)));
        }
        if (start < Time.micros(fit.setup().end())) {
            warnings.add(Problem.FIT_SAW_THE_FUTURE.warning());
        }
        double largestKnown = largestUntil(events, start);
        if (settings.maxMagnitude() == null && largestKnown > largestFitted) {
            warnings.add(Problem.LARGER_EVENT_SINCE_FIT.warning(Magnitudes.rounded(largest), largestKnown));
        }
        if (continuation.branchingRatio() >= 1) {
            warnings.add(Problem.CASCADES_DAMPED.warning(continuation.branchingRatio(), RegionalEtas.MOST_BRANCHING));
        }
        return new RegionalForecaster(
                settings,
                model.fit(),
                continuation,
                MapGrid.over(fit.region().bounds()),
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

    /** The counts are for the fit's least magnitude and each whole one above it. A sink takes the catalogs as pyCSEP's rows. */
    public Issued issue(Engine engine, long seed, @Nullable OutputStream sink) throws IOException {
        double[] magnitudes = DoubleStream.concat(
                        DoubleStream.of(model.minMagnitude()),
                        DoubleStream.iterate(
                                Math.floor(model.minMagnitude()) + 1, m -> m <= model.maxMagnitude() - 0.5, m -> m + 1))
                .toArray();
        EtasForecast forecast = EtasForecast.simulate(engine, continuation, settings, magnitudes, grid, seed, sink);
        List<Warning> all = new ArrayList<>(warnings);
        if (forecast.stopped() > 0) {
            all.add(Problem.CATALOGS_STOPPED.warning(
                    forecast.stopped(),
                    settings.catalogs(),
                    settings.maxEvents(),
                    forecast.stopped() > ABOVE_RANGE * settings.catalogs() ? "means and the upper ends" : "means"));
        }
        return new Issued(forecast, forecast.rows(start, end, observed), Wording.COMMAND_LINE.of(all));
    }
}
