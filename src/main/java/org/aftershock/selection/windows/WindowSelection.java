package org.aftershock.selection.windows;

import java.util.List;
import org.aftershock.engine.Parts;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.Edges;
import org.aftershock.partition.linking.Links;
import org.aftershock.partition.linking.ParentSearch;
import org.aftershock.partition.stacking.Observation;
import org.aftershock.partition.stacking.RowLimit;
import org.aftershock.partition.stacking.StackSink;
import org.aftershock.partition.stacking.WindowRule;
import org.aftershock.partition.stacking.WindowStacker;
import org.aftershock.selection.Linked;
import org.aftershock.selection.Selection;

/** A selection by windows. An event in the exclusion zone of others is linked to the largest of them. */
public interface WindowSelection extends Selection, WindowRule {
    @Override
    default Linked link(DistributedCatalog catalog, String name, long end, long seed) {
        Parts<Links> links = ParentSearch.run(catalog, exclusionZone(), this::sees)
                .map((slice, found) -> Links.of(found.events(), found.parentRows(), found.parents()));
        return () -> links;
    }

    @Override
    default List<Parts<StackSink.Factory>> stack(
            DistributedCatalog catalog, int output, Parts<Edges> edges, Observation observation, RowLimit limit) {
        return WindowStacker.stack(catalog, this, edges, observation, limit);
    }

    @Override
    default double leastCounted(double mainshockMagnitude) {
        return leastAftershock(mainshockMagnitude);
    }
}
