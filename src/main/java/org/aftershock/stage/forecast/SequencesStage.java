package org.aftershock.stage.forecast;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.aftershock.catalog.CompletenessSetting;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Refusal;
import org.aftershock.contract.Wording;
import org.aftershock.files.Location;
import org.aftershock.forecast.ActiveSequences;
import org.aftershock.forecast.AftershockZone;
import org.aftershock.forecast.DetectionChoice;
import org.aftershock.forecast.EtasPrior;
import org.aftershock.forecast.FollowedSequence;
import org.aftershock.forecast.ObservedCatalog;
import org.aftershock.forecast.RegionForecastSettings;
import org.aftershock.forecast.SequenceEtas;
import org.aftershock.forecast.SequenceForecast;
import org.aftershock.forecast.SequenceForecastRow;
import org.aftershock.forecast.SequenceForecaster;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.job.Job;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.report.ForecastJson;
import org.aftershock.report.SequenceForecastPage;
import org.aftershock.stage.Stage;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.StageResult;
import org.aftershock.stage.ingest.IngestStage;
import org.aftershock.stage.ingest.IngestedCatalog;
import org.aftershock.store.ForecastArchive;
import org.jspecify.annotations.Nullable;

/** Forecasts each active sequence in a task of its own, if the job has {@code forecast.sequences}. */
public final class SequencesStage implements Stage<SequencesStage.SequenceJob> {
    public static final String NAME = "sequences";

    /** A task gets the events within its zone's radius and this of the zone, which shows the large ones near it. */
    private static final double MARGIN_KM = 100;

    /** All that the forecasts depend on, besides the events. */
    public record SequenceJob(
            @Nullable ActiveSequences sequences, @Nullable Instant at, CatalogSettings catalog, long seed) {}

    /** What every task is told. */
    private record Issue(
            SequenceForecaster forecaster,
            DetectionChoice.Request completeness,
            long from,
            long until,
            long issued,
            Location pages)
            implements Serializable {}

    private record Outcome(List<SequenceForecastRow> rows, List<String> warnings) implements Serializable {}

    @Override
    public Outline outline() {
        return Outline.of(NAME, IngestStage.NAME);
    }

    @Override
    public SequenceJob settings(Job job) {
        RegionForecastSettings forecast =
                job.keys(ForecastStage.ForecastKeys.class).forecast();
        return new SequenceJob(
                forecast.sequences(), forecast.at(), job.catalog().withFiles(List.of()), job.seed());
    }

    @Override
    public List<Class<? extends Record>> tables() {
        return List.of(SequenceForecastRow.class);
    }

    @Override
    public boolean isEnabled(SequenceJob settings, StageContext context) {
        return settings.sequences != null;
    }

    /** Its pages are no table, so nothing would notice their loss. */
    @Override
    public boolean isReusable() {
        return false;
    }

    @Override
    public StageResult run(SequenceJob settings, StageContext context) throws IOException {
        ActiveSequences active = Objects.requireNonNull(settings.sequences);
        DistributedCatalog catalog = IngestedCatalog.of(context);
        long until = IngestedCatalog.end(context, settings.catalog.end());
        long issued = settings.at == null ? until : Time.micros(settings.at);
        Events large = Events.concat(catalog.events()
                        .map((part, block) -> active.candidates(block, issued))
                        .collect())
                .inTimeOrder();
        List<FollowedSequence> sequences = active.among(large, issued);
        List<AftershockZone> reaches = sequences.stream()
                .map(FollowedSequence::zone)
                .map(zone -> new AftershockZone(zone.latitude(), zone.longitude(), 2 * zone.radiusKm() + MARGIN_KM))
                .toList();
        Events mainshocks = large.pick(
                sequences.stream().mapToInt(FollowedSequence::mainshock).toArray());
        Issue issue = new Issue(
                new SequenceEtas.Forecaster(
                        EtasPrior.regime(active.regime()), null, settings.seed, SequenceEtas.Scatter.REAL),
                completeness(settings.catalog, IngestedCatalog.magnitudes(context), issued),
                catalog.extent().first(),
                until,
                issued,
                context.staging().folder().resolve(ForecastArchive.FOLDER));
        List<Outcome> outcomes = sequences.isEmpty()
                ? List.of()
                : catalog.events()
                        .<Events>exchange(sequences.size(), (part, block, outbox) -> {
                            for (int k = 0; k < reaches.size(); k++) {
                                AftershockZone reach = reaches.get(k);
                                outbox.send(k, block.where(row -> reach.holds(block, row)));
                            }
                        })
                        .map((k, blocks) -> forecast(
                                issue,
                                Events.concat(blocks).inTimeOrder(),
                                mainshocks.ids().get(k)))
                        .collect();
        return new StageResult(
                context.staging()
                        .writeSmall(
                                outcomes.stream()
                                        .flatMap(outcome -> outcome.rows.stream())
                                        .toList(),
                                tables()),
                outcomes.stream().flatMap(outcome -> outcome.warnings.stream()).toList(),
                Prose.format(
                        "%,d of %,d active sequences forecast",
                        outcomes.stream()
                                .filter(outcome -> !outcome.rows.isEmpty())
                                .count(),
                        sequences.size()));
    }

    /** A task's own events may be too few to estimate it from. */
    private static DetectionChoice.Request completeness(CatalogSettings catalog, MagnitudeCounts counts, long issued) {
        CompletenessSetting asked = catalog.effectiveCompleteness();
        return asked.equals(CompletenessSetting.AUTO)
                ? new DetectionChoice.Request(
                        null, CompletenessSetting.from(asked.of(counts).at(issued)), false)
                : new DetectionChoice.Request(null, asked, catalog.completeness() != null);
    }

    /** The refusal of one sequence must not withhold the others. */
    private static Outcome forecast(Issue issue, Events events, String id) throws IOException {
        int row = MainshockLookup.row(events, id);
        String name = "forecast after " + MainshockLookup.describe(events, row) + ": ";
        SequenceForecast forecast;
        try {
            forecast = issue.forecaster.issue(
                    new ObservedCatalog(events, issue.from, issue.until), row, issue.issued, issue.completeness);
        } catch (Refusal refusal) {
            return new Outcome(
                    List.of(),
                    List.of(name + "none is issued. " + refusal.reason().text(Wording.JOB)));
        }
        String file = ForecastArchive.name(forecast.origin(), id, forecast.start());
        issue.pages
                .resolve(file + ".html")
                .writeAll(SequenceForecastPage.of(forecast, Wording.JOB).html().getBytes(StandardCharsets.UTF_8));
        issue.pages.resolve(file + ".json").writeAll(ForecastJson.of(forecast).getBytes(StandardCharsets.UTF_8));
        return new Outcome(
                SequenceForecastRow.of(forecast, file),
                Wording.JOB.of(forecast.warnings()).stream()
                        .map(warning -> name + warning + ".")
                        .toList());
    }
}
