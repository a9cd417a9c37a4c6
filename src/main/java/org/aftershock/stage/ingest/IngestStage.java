package org.aftershock.stage.ingest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.catalog.LikelyDuplicates;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.Outages;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Wording;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.CatalogSource;
import org.aftershock.ingest.Reject;
import org.aftershock.job.Job;
import org.aftershock.merge.MergeRows;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.layout.Overview;
import org.aftershock.report.MethodSentence;
import org.aftershock.report.Provenance;
import org.aftershock.report.ReportData;
import org.aftershock.stage.Stage;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.StageResult;
import org.aftershock.stage.ingest.EventWriter.PartitionTotals;
import org.aftershock.stage.ingest.RowRouter.Reading;
import org.aftershock.store.Staging;
import org.aftershock.store.parquet.Written;

/**
 * Writes {@code events} and {@code rejects}, accounts for every row, and sums the catalog up for the report.
 */
public final class IngestStage implements Stage<CatalogSettings> {
    public static final String NAME = "ingest";

    /** A guess that only sets the number of partitions; it lies between plain and compressed text. */
    private static final int BYTES_PER_EVENT = 50;

    private static final int LEAST_BYTES_PER_EVENT = 10;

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
        return Lists.concat(
                List.of(
                        EventRow.class,
                        Reject.class,
                        Accounting.AccountingRow.class,
                        MagnitudeCounts.FrequencyRow.class,
                        MagnitudeCounts.YearRow.class,
                        Overview.MapCell.class,
                        Overview.TimeCell.class,
                        Overview.LargeEvent.class,
                        Outages.OutageRow.class),
                MergeRows.TABLES);
    }

    @Override
    public List<MethodSentence> describe(ReportData data, Provenance provenance) {
        MethodSentence opening = MethodSentence.of(
                "We analysed " + data.catalogInWords() + ", with Aftershock " + provenance.version() + ".");
        List<String> merged = data.rows(MergeRows.SourceRow.class).stream()
                .map(MergeRows.SourceRow::source)
                .toList();
        return merged.isEmpty()
                ? List.of(opening)
                : List.of(
                        opening,
                        MethodSentence.of(
                                "They were merged from " + String.join(", ", merged)
                                        + ", in that order of priority, by matching records one to one under offsets and spreads learned from the sure matches."));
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
        EventWriter.Outcome outcome = EventWriter.write(settings, partitions, context);
        List<PartitionTotals> results = outcome.totals();
        List<Record> rows = new ArrayList<>(outcome.rows());
        List<String> warnings = new ArrayList<>(Lists.concat(source.warnings(), outcome.warnings()));
        Accounting accounting =
                results.stream().map(PartitionTotals::accounting).reduce(Accounting.NONE, Accounting::merge);
        List<Reading> readings = Lists.flatMap(results, PartitionTotals::readings);
        Map<String, List<Reading>> byFile = readings.stream()
                .collect(Collectors.groupingBy(Reading::file, LinkedHashMap::new, Collectors.toList()));
        byFile.forEach((file, own) -> Accounting.checkRejects(
                file,
                own.stream().mapToLong(Reading::read).sum(),
                own.stream().mapToLong(Reading::rejected).sum(),
                Lists.flatMap(own, Reading::first),
                settings));
        accounting.requireEvents(settings.files());
        Written written =
                staging.ensure(Written.sum(Lists.map(results, PartitionTotals::written)), List.of(Reject.class));
        staging.verify(written);

        DistributedCatalog catalog = IngestedCatalog.of(context);
        MagnitudeCounts magnitudes = IngestedCatalog.magnitudes(context);
        rows.addAll(accounting.rows());
        rows.addAll(magnitudes.frequencyRows(settings.minMagnitude()));
        rows.addAll(magnitudes.yearRows());
        rows.addAll(Overview.of(catalog));
        rows.addAll(IngestedCatalog.findOutages(context).rows());
        Stream<String> firstReject = readings.stream()
                .flatMap(reading -> reading.first().stream())
                .limit(1)
                .map(reject -> Accounting.printable(reject.sentence() + ". The rejects table has every such row."));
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
}
