package org.aftershock.selection.gardnerknopoff;

import java.util.List;
import org.aftershock.engine.Parts;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.Edges;
import org.aftershock.partition.stacking.FamilyRule;
import org.aftershock.partition.stacking.FamilyStacker;
import org.aftershock.partition.stacking.Observation;
import org.aftershock.partition.stacking.RowLimit;
import org.aftershock.partition.stacking.StackSink;
import org.aftershock.selection.LimitedReach;
import org.aftershock.selection.Linked;
import org.aftershock.selection.Selection;

/**
 * A rule that visits events by falling magnitude, ties earliest first. An event still unclaimed at its turn is a
 * mainshock, and claims every unclaimed event in its window. Claimed events open no window.
 */
public interface OrderedWindowRule extends Selection {
    double radiusKm(double magnitude);

    double daysAfter(double magnitude);

    double daysBefore(double magnitude);

    @Override
    default Linked link(DistributedCatalog catalog, String name, long end, long seed) {
        return new LimitedReach(
                OrderedLinker.link(catalog, this),
                this::radiusKm,
                catalog.extent().largest());
    }

    @Override
    default List<Parts<StackSink.Factory>> stack(
            DistributedCatalog catalog, int output, Parts<Edges> edges, Observation observation, RowLimit limit) {
        return FamilyStacker.stack(
                catalog,
                new FamilyRule(this::daysAfter, 1, /* allGenerations= */ false, /* onlyIndependent= */ true),
                edges,
                observation,
                limit);
    }

    @Override
    default Clusters clusters() {
        return Clusters.GROUPS;
    }
}
