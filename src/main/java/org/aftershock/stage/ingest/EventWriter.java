package org.aftershock.stage.ingest;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.aftershock.catalog.MergeRules;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Wording;
import org.aftershock.engine.Parts;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.CatalogSource;
import org.aftershock.ingest.DeduplicatedEvents;
import org.aftershock.ingest.Inputs;
import org.aftershock.merge.Merge;
import org.aftershock.merge.MergeRows;
import org.aftershock.merge.MergedBlock;
import org.aftershock.merge.SourceRecords;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.ingest.RowRouter.Delivery;
import org.aftershock.stage.ingest.RowRouter.Reading;
import org.aftershock.store.Staging;
import org.aftershock.store.TableFolder;
import org.aftershock.store.parquet.Written;

/** Parses the inputs in tasks, and writes their events. Rows are partitioned by id, so that repeats are found whichever files they came from. */
final class EventWriter {
    record PartitionTotals(Accounting accounting, List<Reading> readings, Written written) implements Serializable {}

    /** The rows and warnings are those of a merge. */
    record Outcome(List<PartitionTotals> totals, List<Record> rows, List<String> warnings) {}

    private record SourcePart(SourceRecords records, PartitionTotals totals) implements Serializable {}

    private EventWriter() {}

    static Outcome write(CatalogSettings settings, int partitions, StageContext context) {
        MergeRules merge = settings.merge();
        Staging staging = context.staging();
        return merge != null
                ? merged(settings, merge, partitions, context)
                : new Outcome(
                        routed(context.source(), 0, partitions, staging)
                                .map((part, deliveries) -> write(staging, part, deliveries, settings))
                                .collect(),
                        List.of(),
                        List.of());
    }

    /** One source's rows by id. Its files of rejects are numbered from the given one on. */
    private static Parts<List<Delivery>> routed(CatalogSource source, int firstFile, int partitions, Staging staging) {
        return source.pieces().exchange(partitions, (part, own, outbox) -> {
            try (RowRouter router = new RowRouter(staging, firstFile + part, partitions, outbox)) {
                router.route(own);
            }
        });
    }

    private static PartitionTotals write(Staging staging, int part, List<Delivery> deliveries, CatalogSettings settings)
            throws IOException {
        DeduplicatedEvents kept = DeduplicatedEvents.of(Lists.flatMap(deliveries, Delivery::rows), settings);
        return totals(
                deliveries,
                kept.accounting(),
                EventRow.write(staging, part, kept.events(), kept.magnitudeTypes(), kept.mechanisms()));
    }

    private static PartitionTotals totals(List<Delivery> deliveries, Accounting kept, Written events) {
        List<Reading> readings = Lists.flatMap(deliveries, Delivery::readings);
        return new PartitionTotals(
                readings.stream()
                        .map(reading -> Accounting.ofReading(reading.read(), reading.rejected()))
                        .reduce(kept, Accounting::merge),
                readings,
                Written.sum(Lists.map(deliveries, Delivery::written)).plus(events));
    }

    /** Reads each source by itself, and writes their merged events. */
    private static Outcome merged(CatalogSettings settings, MergeRules rules, int partitions, StageContext context) {
        Staging staging = context.staging();
        CatalogSettings reading = settings.ofSource();
        List<PartitionTotals> totals = new ArrayList<>();
        Parts<List<SourceRecords>> bySource = context.engine().tasks(Collections.nCopies(partitions, List.of()));
        List<CatalogSource> sources = context.source().sources();
        for (int k = 0, files = 0;
                k < sources.size();
                files += sources.get(k++).pieces().count()) {
            int source = k;
            Parts<SourcePart> read = routed(sources.get(k), files, partitions, staging)
                    .map((part, deliveries) -> {
                        DeduplicatedEvents kept =
                                DeduplicatedEvents.of(Lists.flatMap(deliveries, Delivery::rows), reading);
                        return new SourcePart(
                                SourceRecords.of(
                                        source,
                                        kept.events(),
                                        kept.magnitudeTypes(),
                                        kept.mechanisms(),
                                        kept.rows(),
                                        rules.clock(source)),
                                totals(deliveries, kept.accounting(), Written.NOTHING));
                    })
                    .keep();
            totals.addAll(read.map((part, own) -> own.totals).collect());
            bySource = bySource.zip(read, (part, earlier, own) -> Lists.concat(earlier, List.of(own.records)));
        }
        List<String> names = Inputs.sourceNames(settings.files());
        Merge merge = Merge.of(
                bySource.map((part, blocks) -> SourceRecords.concat(SourceRecords.withTakenIds(blocks))),
                names,
                rules,
                records -> Math.min(context.partitionsFor(records), DistributedCatalog.mostPartitions(records)),
                context.engine());
        totals.addAll(merge.blocks()
                .map((part, block) -> {
                    MergedBlock.Kept kept = block.kept(settings::whySetAside);
                    Written records = staging.write(
                            MergeRows.RecordRow.class,
                            TableFolder.part(part),
                            out -> MergeRows.RecordRow.write(block, names, out));
                    return totals(
                            List.of(),
                            Accounting.ofMerge(kept.merged(), kept.setAside()),
                            records.plus(EventRow.write(
                                    staging, part, kept.events(), kept.magnitudeTypes(), kept.mechanisms())));
                })
                .collect());
        return new Outcome(totals, merge.rows(), Wording.COMMAND_LINE.of(merge.warnings()));
    }
}
