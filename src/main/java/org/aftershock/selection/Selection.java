package org.aftershock.selection;

import java.io.Serializable;
import java.util.List;
import org.aftershock.contract.Method;
import org.aftershock.engine.Parts;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.Edges;
import org.aftershock.partition.stacking.FamilyRule;
import org.aftershock.partition.stacking.FamilyStacker;
import org.aftershock.partition.stacking.Observation;
import org.aftershock.partition.stacking.RowLimit;
import org.aftershock.partition.stacking.StackSink;

/**
 * A rule for telling mainshocks from aftershocks. Each is a record of its own job keys, with a {@link Method} that is
 * listed in {@code job.Methods}.
 */
public interface Selection extends Serializable {
    /**
     * Finds every event's parent. The result must not depend on the number of partitions.
     *
     * @param name the job's name for this selection
     * @param end the last moment of observation
     */
    Linked link(DistributedCatalog catalog, String name, long end, long seed);

    /**
     * How the links become sequences. By default every event is a mainshock, and its aftershocks are its children.
     *
     * @param output a place in {@link #outputs}
     */
    default FamilyRule family(int output) {
        return FamilyRule.children(/* onlyIndependent= */ false);
    }

    /** Makes the rows of {@code mainshocks}, and then those of {@code stacks}. */
    default List<Parts<StackSink.Factory>> stack(
            DistributedCatalog catalog, int output, Parts<Edges> edges, Observation observation, RowLimit limit) {
        return FamilyStacker.stack(catalog, family(output), edges, observation, limit);
    }

    /** The least aftershock that the rule counts for a mainshock of this magnitude, where the catalog is complete below that. */
    default double leastCounted(double mainshockMagnitude) {
        return Double.NEGATIVE_INFINITY;
    }

    /** Whether aftershocks count from one magnitude whatever their mainshock's, as α needs. */
    default boolean hasOneThreshold() {
        return leastCounted(0) == leastCounted(9);
    }

    /** Whether the links depend on the job's seed. */
    default boolean isRandom() {
        return false;
    }

    /** How many times each event's parent is drawn. A row of the stacks weighs one over this. */
    default int draws() {
        return 1;
    }

    /** The values that the {@code selection} column takes when the job gives the rule this name. */
    default List<String> outputs(String name) {
        return List.of(name);
    }

    default Clusters clusters() {
        return Clusters.NONE;
    }

    /** What the links of triggered events form. */
    enum Clusters {
        /** Nothing: they only say who is no mainshock. */
        NONE,
        /** Clusters, in which every event is linked to the same one. */
        GROUPS,
        /** Clusters, in which every event is linked to its own parent. */
        TREES
    }
}
