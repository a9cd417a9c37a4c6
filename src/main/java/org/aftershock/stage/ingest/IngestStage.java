package org.aftershock.stage.ingest;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.catalog.LikelyDuplicates;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Wording;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.CatalogSource;
import org.aftershock.ingest.DeduplicatedEvents;
import org.aftershock.ingest.Reject;
import org.aftershock.job.Job;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.layout.Overview;
import org.aftershock.report.MethodSentence;
import org.aftershock.report.Provenance;
import org.aftershock.report.ReportData;
import org.aftershock.stage.Stage;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.StageResult;
import org.aftershock.stage.ingest.RowRouter.Delivery;
import org.aftershock.stage.ingest.RowRouter.Reading;
import org.aftershock.store.Staging;
import org.aftershock.store.parquet.Written;

/**
 * Parses the inputs in tasks, and writes {@code events} and {@code rejects}. Rows are partitioned by id, so that
 * repeats are found whichever files they came from.
 */
public final class IngestStage implements Stage<CatalogSettings> {
    public static final String NAME = "ingest";

    /** A guess that only sets the number of partitions; it lies between plain and compressed text. */
    private static final int BYTES_PER_EVENT = 50;

    private static final int LEAST_BYTES_PER_EVENT = 10;

    private record PartitionTotals(Accounting accounting, List<Reading> readings, Written written)
            implements Serializable {}

    @Override
    public Outline outline() {
        return Outline.of(NAME);
    }

    @Override
    public CatalogSettings settings(Job job) {
        return job.catalog().reading();
    }

    @Override
    public List<Class<? extends Record>> tables() {
        return List.of(
                EventRow.class,
                Reject.class,
                Accounting.AccountingRow.class,
                MagnitudeCounts.FrequencyRow.class,
                MagnitudeCounts.YearRow.class,
                Overview.MapCell.class,
                Overview.TimeCell.class,
                Overview.LargeEvent.class);
    }

    @Override
    public List<MethodSentence> describe(ReportData data, Provenance provenance) {
        return List.of(MethodSentence.of(
                "We analysed " + data.catalogInWords() + ", with Aftershock " + provenance.version() + "."));
    }

    @Override
    public StageResult run(CatalogSettings settings, StageContext context) throws IOException {
        CatalogSource source = context.source();
        Staging staging = context.staging();
        long bytes = source.bytes();
        // The events are not yet counted, so the cap allows for a file that is tightly compressed.
        int partitions = Math.min(
                context.partitionsFor(bytes / BYTES_PER_EVENT),
                DistributedCatalog.mostPartitions(bytes / LEAST_BYTES_PER_EVENT));
        List<PartitionTotals> results = source.pieces()
                .<Delivery>exchange(partitions, (part, own, outbox) -> {
                    try (RowRouter router = new RowRouter(staging, part, partitions, outbox)) {
                        router.route(own);
                    }
                })
                .map((part, deliveries) -> deduplicate(staging, part, deliveries, settings))
                .collect();

        Accounting accounting =
                results.stream().map(PartitionTotals::accounting).reduce(Accounting.NONE, Accounting::merge);
        Map<String, List<Reading>> byFile = results.get(0).readings.stream()
                .collect(Collectors.groupingBy(Reading::file, LinkedHashMap::new, Collectors.toList()));
        byFile.forEach((file, readings) -> Accounting.checkRejects(
                file,
                readings.stream().mapToLong(Reading::read).sum(),
                readings.stream().mapToLong(Reading::rejected).sum(),
                Lists.flatMap(readings, reading -> reading.first()),
                settings));
        accounting.requireEvents();
        Written written =
                staging.ensure(Written.sum(Lists.map(results, PartitionTotals::written)), List.of(Reject.class));
        staging.verify(written);

        DistributedCatalog catalog = IngestedCatalog.of(context);
        MagnitudeCounts magnitudes = IngestedCatalog.magnitudes(context);
        List<Record> rows = new ArrayList<>(accounting.rows());
        rows.addAll(magnitudes.frequencyRows(settings.minMagnitude()));
        rows.addAll(magnitudes.yearRows());
        rows.addAll(Overview.of(catalog));
        Stream<String> firstReject = results.get(0).readings.stream()
                .flatMap(reading -> reading.first().stream())
                .limit(1)
                .map(reject -> Accounting.printable(reject.sentence() + ". The rejects table has every such row."));
        List<String> warnings = new ArrayList<>(source.warnings());
        firstReject.forEach(warnings::add);
        warnings.addAll(accounting.warnings());
        warnings.addAll(Wording.COMMAND_LINE.of(magnitudes.warnings()));
        if (settings.warnOfDuplicates()) {
            warnings.addAll(Wording.COMMAND_LINE.of(duplicates(catalog).warnings()));
        }
        return new StageResult(written.plus(staging.writeSmall(rows, List.of())), warnings, accounting.line());
    }

    private static LikelyDuplicates duplicates(DistributedCatalog catalog) {
        long[] starts = catalog.slices().starts();
        return catalog.sliced()
                .aggregate((slice, events) -> LikelyDuplicates.of(events, starts[slice]), LikelyDuplicates::followedBy);
    }

    private static PartitionTotals deduplicate(
            Staging staging, int part, List<Delivery> deliveries, CatalogSettings settings) throws IOException {
        DeduplicatedEvents kept =
                DeduplicatedEvents.of(Lists.flatMap(deliveries, delivery -> delivery.rows()), settings);
        List<Reading> readings = Lists.flatMap(deliveries, delivery -> delivery.readings());
        Written written = Written.sum(Lists.map(deliveries, Delivery::written));
        return new PartitionTotals(
                readings.stream()
                        .map(reading -> Accounting.ofReading(reading.read(), reading.rejected()))
                        .reduce(kept.accounting(), Accounting::merge),
                readings,
                kept.events().size() == 0
                        ? written
                        : written.plus(EventRow.write(
                                staging, part, kept.events(), kept.magnitudeTypes(), kept.mechanisms())));
    }
}
