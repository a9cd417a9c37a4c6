package org.aftershock.partition.linking;

import java.io.Serializable;
import java.util.List;
import org.aftershock.catalog.Texts;
import org.aftershock.partition.engine.Parts;
import org.jspecify.annotations.Nullable;

/**
 * What a rule found.
 *
 * @param drawn the parents that a stochastic rule drew, with each event's background probability
 * @param rows rows of the small tables that describe the search
 * @param threshold the log10 proximity under which an event is triggered, where the rule has one
 * @param caveat a doubt that holds for every estimate made from these links
 */
public record Linked(
        Parts<Links> links,
        @Nullable Parts<Drawn> drawn,
        List<Record> rows,
        @Nullable Double threshold,
        @Nullable Long iterations,
        @Nullable String caveat) {
    /** A block of a stochastic rule's results; the probabilities go with the ids. */
    public record Drawn(Texts ids, double[] backgroundProbabilities, Edges edges) implements Serializable {}

    static Linked of(Parts<Links> links) {
        return new Linked(links, null, List.of(), null, null, null);
    }

    /** What stacking needs, for a caller that stores nothing in between. */
    public Parts<Edges> edges() {
        return drawn == null ? links.map((part, block) -> block.edges()) : drawn.map((part, block) -> block.edges());
    }
}
