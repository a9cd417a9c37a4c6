package org.aftershock.partition;

import java.util.List;
import java.util.function.IntFunction;
import org.aftershock.partition.engine.Parts;
import org.aftershock.partition.layout.SpreadCatalog;
import org.aftershock.partition.linking.Edges;
import org.aftershock.partition.linking.Linked;
import org.aftershock.partition.linking.MisdLinker;
import org.aftershock.partition.linking.OrderedLinker;
import org.aftershock.partition.linking.ProximityLinker;
import org.aftershock.partition.linking.WindowLinker;
import org.aftershock.partition.stacking.FamilyStacker;
import org.aftershock.partition.stacking.Lineage;
import org.aftershock.partition.stacking.RowLimit;
import org.aftershock.partition.stacking.StackSink;
import org.aftershock.partition.stacking.WindowStacker;
import org.aftershock.selection.NearestNeighbor;
import org.aftershock.selection.Observation;
import org.aftershock.selection.OrderedWindowRule;
import org.aftershock.selection.Selection;
import org.aftershock.selection.WindowRule;
import org.aftershock.selection.misd.Misd;

/** How a selection runs over tasks. This is the one place that tells the kinds of rule apart. */
public record Distribution(Linker linker, Stacker stacker) {
    /** Finds the links of a catalog that is observed until the given end. */
    @FunctionalInterface
    public interface Linker {
        Linked link(SpreadCatalog catalog, long end, long seed);
    }

    /** Makes the rows of one of the selection's outputs, by its place in {@link Selection#outputs}. Mainshocks come first. */
    @FunctionalInterface
    public interface Stacker {
        List<Parts<StackSink.Source>> stack(
                SpreadCatalog catalog, int output, Parts<Edges> edges, Observation observation, RowLimit limit);
    }

    public static Distribution of(String name, Selection selection) {
        if (selection instanceof WindowRule rule) {
            return new Distribution(
                    (catalog, end, seed) -> WindowLinker.link(catalog, rule),
                    (catalog, output, edges, observation, limit) ->
                            WindowStacker.stack(catalog, rule, edges, observation, limit));
        }
        if (selection instanceof OrderedWindowRule rule) {
            return new Distribution(
                    (catalog, end, seed) -> OrderedLinker.link(catalog, rule),
                    families(output -> new Lineage(rule::daysAfter, 1, false, true)));
        }
        if (selection instanceof NearestNeighbor rule) {
            return new Distribution(
                    (catalog, end, seed) -> ProximityLinker.link(catalog, name, rule),
                    families(output -> new Lineage(magnitude -> Double.POSITIVE_INFINITY, 1, false, false)));
        }
        Misd rule = (Misd) selection;
        return new Distribution(
                (catalog, end, seed) -> MisdLinker.link(catalog, name, rule, end, seed),
                families(output -> new Lineage(magnitude -> rule.longestLagDays(), rule.draws(), output == 1, false)));
    }

    private static Stacker families(IntFunction<Lineage> lineage) {
        return (catalog, output, edges, observation, limit) ->
                FamilyStacker.stack(catalog, lineage.apply(output), edges, observation, limit);
    }
}
