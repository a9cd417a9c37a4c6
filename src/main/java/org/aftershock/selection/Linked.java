package org.aftershock.selection;

import java.util.List;
import java.util.Map;
import org.aftershock.catalog.CellWriter;
import org.aftershock.contract.Warning;
import org.aftershock.engine.Parts;
import org.aftershock.partition.linking.Edges;
import org.aftershock.partition.linking.Links;

/**
 * The result of a selection: each event's link to its parent, and any tables of the method's own. A rule that finds
 * nothing but links can give this as a lambda.
 */
@FunctionalInterface
public interface Linked {
    Parts<Links> links();

    /** The triggered events with their parents, from which stacks are made. */
    default Parts<Edges> edges() {
        return links().map((part, block) -> block.edges());
    }

    /** The rows of the rule's own tables that grow with the catalog. */
    default Map<Class<? extends Record>, Parts<CellWriter.Source>> largeTables() {
        return Map.of();
    }

    /** The rows of the rule's own small tables. */
    default List<Record> rows() {
        return List.of();
    }

    /** The rule's row of {@code selections}, with any columns of its own filled in. */
    default SelectionRow totals(SelectionRow common) {
        return common;
    }

    /** Clauses to add to the line of progress, such as "converged in 12 iterations". */
    default List<String> remarks() {
        return List.of();
    }

    /** Doubts that hold for every estimate made from these links. */
    default List<Warning> notes() {
        return List.of();
    }

    /** What the user should know of the links, once. */
    default List<Warning> warnings() {
        return List.of();
    }
}
