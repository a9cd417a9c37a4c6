package org.aftershock.stage.select;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.Rows;
import org.aftershock.engine.Engine;
import org.aftershock.engine.LocalEngine;
import org.aftershock.index.IdIndex;
import org.aftershock.job.Job;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.ClusterBlock;
import org.aftershock.selection.Linked;
import org.aftershock.selection.clusters.ClusterMeasures;
import org.aftershock.selection.clusters.ClusterRow;
import org.aftershock.selection.clusters.ClusterTotals;

/**
 * The clusters of a catalog in memory, found by a run's code on this machine's cores.
 *
 * @param events in time order
 * @param mainshocks for each event, the row of its cluster's largest event
 */
public record LocalClusters(
        Job.NamedSelection selection,
        Events events,
        int[] mainshocks,
        List<ClusterBlock.Membership> roles,
        List<ClusterMeasures> blocks,
        MagnitudeCounts counts,
        List<String> remarks,
        List<String> warnings) {
    /** Uses the job's first selection. */
    public static LocalClusters of(Events events, Job job) {
        Job.NamedSelection selection = job.selections().get(0);
        DistributedCatalog catalog = distribute(events);
        Linked linked = selection.rule().link(catalog, selection.name(), events.times()[events.size() - 1], job.seed());
        IdIndex index = new IdIndex(events.ids());
        int[] mainshocks = new int[events.size()];
        ClusterBlock.Membership[] roles = new ClusterBlock.Membership[events.size()];
        List<ClusterMeasures> blocks = ClusterBlock.gather(catalog.engine(), linked.links())
                .map((part, block) -> {
                    int[] rows = IntStream.range(0, block.events().size())
                            .map(i -> index.rowOf(block.events().ids(), i))
                            .toArray();
                    for (int i = 0; i < rows.length; i++) {
                        mainshocks[rows[i]] = rows[block.mainshocks()[i]];
                        roles[rows[i]] = block.membership(i);
                    }
                    return new ClusterMeasures(block, selection.rule().clusters());
                })
                .collect();
        return new LocalClusters(
                selection,
                events,
                mainshocks,
                Arrays.asList(roles),
                blocks,
                MagnitudeCounts.of(events),
                linked.remarks(),
                Stream.concat(linked.notes().stream(), linked.warnings().stream())
                        .toList());
    }

    /** Spreads events over this machine's cores. */
    public static DistributedCatalog distribute(Events events) {
        Engine engine = LocalEngine.onAllCores();
        return new DistributedCatalog(
                engine,
                engine.tasks(List.of(events)),
                count -> DistributedCatalog.partitionsFor(count, engine.cores()));
    }

    /** The rows of the declustered catalog: each cluster's largest event. */
    public int[] kept() {
        return Rows.where(mainshocks.length, row -> mainshocks[row] == row);
    }

    public long count(ClusterBlock.Membership role) {
        return Collections.frequency(roles, role);
    }

    /** The clusters with the most events, largest first. */
    public List<ClusterRow> largest(int most) {
        return blocks.stream()
                .flatMap(block -> block.largest(selection.name(), most))
                .sorted(Comparator.comparingLong((ClusterRow row) -> -row.events())
                        .thenComparing(ClusterRow::time)
                        .thenComparing(ClusterRow::clusterId))
                .limit(most)
                .toList();
    }

    public List<ClusterTotals.StatisticsRow> statistics() {
        Completeness estimated = Completeness.estimated(counts);
        return blocks.stream()
                .map(block -> block.totals(estimated))
                .reduce(ClusterTotals::plus)
                .orElseThrow()
                .rows(selection.name());
    }
}
