package org.aftershock.stage.forecast;

import java.io.IOException;
import java.util.List;
import org.aftershock.contract.Key;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Require;
import org.aftershock.etas.EtasSettings;
import org.aftershock.forecast.EtasForecast;
import org.aftershock.forecast.RegionForecastSettings;
import org.aftershock.job.Job;
import org.aftershock.stage.Stage;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.StageResult;
import org.aftershock.stage.etas.EtasKeys;
import org.aftershock.stage.etas.EtasStage;
import org.aftershock.stage.etas.StoredFit;
import org.aftershock.stage.ingest.IngestStage;

/** Issues an ETAS forecast, if the job has {@code forecast.days}. */
public final class ForecastStage implements Stage<ForecastStage.SeededForecast> {
    public static final String NAME = "forecast";

    /** The job keys that this stage adds. */
    public record ForecastKeys(
            @Key("A forecast from the ETAS fit") RegionForecastSettings forecast) {
        public static final ForecastKeys DEFAULTS = new ForecastKeys(RegionForecastSettings.DEFAULTS);
    }

    /** All that the forecast depends on, besides the fit. */
    public record SeededForecast(RegionForecastSettings forecast, long seed) {}

    @Override
    public Outline outline() {
        return Outline.of(NAME, IngestStage.NAME).using(List.of(EtasStage.NAME)).withKeys(ForecastKeys.class);
    }

    @Override
    public SeededForecast settings(Job job) {
        RegionForecastSettings forecast = job.keys(ForecastKeys.class).forecast;
        Require.that(
                forecast.days() != null
                        || forecast.equals(
                                forecast.sequences() == null
                                        ? RegionForecastSettings.DEFAULTS
                                        : RegionForecastSettings.DEFAULTS.withSequences(
                                                forecast.at(), forecast.sequences())),
                "forecast.days",
                "must be set for the other forecast keys to count");
        Require.that(
                forecast.days() == null || job.keys(EtasKeys.class).etas().enabled() != EtasSettings.Switch.FALSE,
                "forecast.days",
                "needs the ETAS fit, but etas.enabled is false");
        return new SeededForecast(forecast, job.seed());
    }

    @Override
    public List<Class<? extends Record>> tables() {
        return List.of(EtasForecast.OutlookRow.class, EtasForecast.ExpectedCell.class);
    }

    @Override
    public boolean isEnabled(SeededForecast settings, StageContext context) {
        return settings.forecast.days() != null;
    }

    @Override
    public StageResult run(SeededForecast settings, StageContext context) throws IOException {
        RegionalForecaster.Issued issued = RegionalForecaster.of(
                        StoredFit.of(context, context.manifest(), "This run"), settings.forecast)
                .issue(context.engine(), settings.seed, null);
        return new StageResult(
                context.staging().writeSmall(issued.rows(), List.of()),
                issued.warnings().stream()
                        .map(warning -> "forecast: " + warning)
                        .toList(),
                Prose.format("%,d catalogs simulated", settings.forecast.catalogs()));
    }
}
