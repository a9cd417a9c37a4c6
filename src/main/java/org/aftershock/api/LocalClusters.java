package org.aftershock.api;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Warning;
import org.aftershock.engine.Engine;
import org.aftershock.engine.LocalEngine;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.ClusterBlock;
import org.aftershock.selection.Linked;
import org.aftershock.selection.clusters.ClusterMeasures;
import org.aftershock.selection.clusters.ClusterRow;
import org.aftershock.selection.clusters.ClusterTotals;

/** The clusters of a catalog in memory, found by a run's code on this machine's cores. */
record LocalClusters(
        String method,
        List<ClusterBlock> blocks,
        List<ClusterMeasures> measures,
        List<String> remarks,
        List<Warning> warnings) {
    static LocalClusters of(Catalog catalog, DeclusterSettings how) {
        Events events = catalog.events();
        DistributedCatalog spread = distribute(events);
        Linked linked = how.rule().link(spread, how.method(), events.times()[events.size() - 1], how.seed());
        List<Map.Entry<ClusterBlock, ClusterMeasures>> found = ClusterBlock.gather(spread.engine(), linked.links())
                .map((part, block) ->
                        Map.entry(block, new ClusterMeasures(block, how.rule().clusters())))
                .collect();
        return new LocalClusters(
                how.method(),
                found.stream().map(Map.Entry::getKey).toList(),
                found.stream().map(Map.Entry::getValue).toList(),
                linked.remarks(),
                Stream.of(catalog.flaws(), linked.notes(), linked.warnings())
                        .flatMap(List::stream)
                        .toList());
    }

    /** Spreads events over this machine's cores. */
    static DistributedCatalog distribute(Events events) {
        Engine engine = LocalEngine.onAllCores();
        return new DistributedCatalog(
                engine,
                engine.tasks(List.of(events)),
                count -> DistributedCatalog.partitionsFor(count, engine.cores()));
    }

    /** Each cluster's largest event, in time order. */
    Events mainshocks() {
        return Events.concat(Lists.map(blocks, block -> block.events().where(i -> block.mainshocks()[i] == i)))
                .inTimeOrder();
    }

    List<ClusterRow> largest(int most) {
        return measures.stream()
                .flatMap(block -> block.largest(method, most))
                .filter(row -> row.events() > 1)
                .sorted(Comparator.comparingLong((ClusterRow row) -> -row.events())
                        .thenComparing(ClusterRow::time)
                        .thenComparing(ClusterRow::clusterId))
                .limit(most)
                .toList();
    }

    List<ClusterTotals.StatisticsRow> statistics(Completeness completeness) {
        return measures.stream()
                .map(block -> block.totals(completeness))
                .reduce(ClusterTotals::plus)
                .orElseThrow()
                .rows(method);
    }
}
