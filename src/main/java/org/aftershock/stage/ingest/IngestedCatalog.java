package org.aftershock.stage.ingest;

import java.io.IOException;
import java.time.Instant;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.OutageSearch;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Prose;
import org.aftershock.engine.Parts;
import org.aftershock.files.Location;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.stage.StageContext;
import org.jspecify.annotations.Nullable;

/** The {@code events} table, loaded once for all stages of a run. */
public final class IngestedCatalog {
    private IngestedCatalog() {}

    public static DistributedCatalog of(StageContext context) throws IOException {
        Parts<Location> files = files(context);
        return context.shared(DistributedCatalog.class, () -> load(context, files));
    }

    /** The table's files. Each is the partition of the same number among the catalog's events. */
    public static Parts<Location> files(StageContext context) throws IOException {
        return context.engine().tasks(context.table(EventRow.class).files(""));
    }

    public static MagnitudeCounts magnitudes(StageContext context) throws IOException {
        DistributedCatalog catalog = of(context);
        return context.shared(
                MagnitudeCounts.class,
                () -> catalog.events().aggregate((part, events) -> MagnitudeCounts.of(events), MagnitudeCounts::merge));
    }

    static OutageSearch findOutages(StageContext context) throws IOException {
        DistributedCatalog.Extent extent = of(context).extent();
        Completeness completeness = Completeness.estimated(magnitudes(context));
        return of(context)
                .events()
                .aggregate(
                        (part, events) -> OutageSearch.of(events, completeness, extent.first(), extent.last()),
                        OutageSearch::merge);
    }

    /** The last moment of observation: the job's {@code catalog.end}, or else the last event. */
    public static long end(StageContext context, @Nullable Instant stated) throws IOException {
        return stated == null ? of(context).extent().last() : Time.micros(stated);
    }

    private static DistributedCatalog load(StageContext context, Parts<Location> files) {
        DistributedCatalog catalog = new DistributedCatalog(
                context.engine(), files.map((part, file) -> EventRow.read(file)), context::partitionsFor);
        int wanted = context.partitionsFor(catalog.extent().events());
        if (catalog.partitions() < wanted) {
            context.say(Prose.format(
                    "--partitions is lowered from %,d to %,d, the most that %,d events can use. No result changes.",
                    wanted, catalog.partitions(), catalog.extent().events()));
        }
        return catalog;
    }
}
