package org.aftershock.api;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.Time;
import org.aftershock.contract.BadSetting;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Require;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;
import org.aftershock.files.Location;
import org.aftershock.forecast.CountDistribution;
import org.aftershock.forecast.Detection;
import org.aftershock.forecast.DetectionChoice;
import org.aftershock.forecast.EtasPrior;
import org.aftershock.forecast.GenericModel;
import org.aftershock.forecast.ObservedCatalog;
import org.aftershock.forecast.ReasenbergJones;
import org.aftershock.forecast.RegionalModel;
import org.aftershock.forecast.SequenceEtas;
import org.aftershock.forecast.SequenceForecast;
import org.aftershock.forecast.SequenceForecaster;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.job.Job;
import org.aftershock.report.ForecastJson;
import org.aftershock.report.SequenceForecastPage;
import org.aftershock.stage.forecast.ObservedRun;
import org.aftershock.store.Output;
import org.jspecify.annotations.Nullable;

/** The forecast of one sequence. It is statistical: no prediction, and no official advisory. */
public record Forecast(SequenceForecast sequence) implements Result {
    static Forecast of(Catalog catalog, ForecastSettings how) throws IOException {
        Events events = catalog.events();
        int row = MainshockLookup.row(events, how.mainshock());
        Instant at = how.at();
        List<Warning> ofPrior = new ArrayList<>();
        SequenceForecast forecast = forecaster(events, row, how, ofPrior)
                .issue(
                        new ObservedCatalog(events, events.times()[0], catalog.observedUntil()),
                        row,
                        at == null ? catalog.observedUntil() : Time.micros(at),
                        request(catalog.settings(), how.network()));
        return new Forecast(forecast.warningOf(ofPrior).warningOf(catalog.duplicatesIn(forecast.soFar())));
    }

    @Override
    public List<Warning> warnings() {
        return sequence.warnings();
    }

    /** The law of the number of events from a magnitude up, within 1, 7, 30 or 365 days of the forecast's start. */
    public CountDistribution counts(int days, double minMagnitude) {
        Require.finite("min_magnitude", minMagnitude);
        return sequence.counts(
                SequenceForecast.SPANS.stream()
                        .filter(span -> span.days() == days)
                        .findFirst()
                        .orElseThrow(() -> new BadSetting("days", "must be 1, 7, 30 or 365, not " + days)),
                minMagnitude);
    }

    /** In the form of the USGS's forecast.json. */
    public String json() throws IOException {
        return ForecastJson.of(sequence);
    }

    @Override
    public String html(Wording wording) {
        return SequenceForecastPage.of(sequence, wording).html();
    }

    private static SequenceForecaster forecaster(Events events, int row, ForecastSettings how, List<Warning> warnings)
            throws IOException {
        ForecastSettings.Model model = how.model();
        String regime = how.regime();
        if (model == ForecastSettings.Model.ETAS || (model == null && how.prior() == null)) {
            return new SequenceEtas.Forecaster(
                    regime == null ? EtasPrior.GLOBAL : EtasPrior.regime(regime),
                    how.radiusKm(),
                    Objects.requireNonNullElse(how.seed(), Job.CommonKeys.DEFAULTS.seed()),
                    SequenceEtas.Scatter.REAL);
        }
        if (how.seed() != null) {
            throw Problem.SEED_WITHOUT_ETAS.refusal();
        }
        return new ReasenbergJones.Forecaster(
                generic(events, row, how, warnings),
                model == null ? null : ReasenbergJones.Evidence.valueOf(model.name()),
                how.radiusKm());
    }

    private static GenericModel generic(Events events, int row, ForecastSettings how, List<Warning> warnings)
            throws IOException {
        Location prior = how.prior();
        if (prior != null) {
            RegionalModel own = ObservedRun.prior(
                    Output.open(prior), events.times()[row], events.magnitudes()[row], events.depthsKm()[row]);
            warnings.addAll(own.warnings());
            return own.model();
        }
        String regime = how.regime();
        if (regime == null) {
            warnings.add(Problem.REGIME_ASSUMED.warning(GenericModel.ASSUMED.name()));
            return GenericModel.ASSUMED;
        }
        return GenericModel.regime(regime);
    }

    private static DetectionChoice.Request request(
            CatalogSettings settings, ForecastSettings.@Nullable Network network) {
        return new DetectionChoice.Request(
                network == null
                        ? null
                        : network == ForecastSettings.Network.WORLD ? Detection.WORLD : Detection.CALIFORNIA,
                settings.effectiveCompleteness(),
                settings.completeness() != null);
    }
}
