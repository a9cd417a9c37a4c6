package org.aftershock.partition.linking;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;

/**
 * Links from triggered events to their parents, by id. A stochastic rule gives an event one parent in each of several
 * random draws; other rules have only draw 0.
 */
public record Edges(Texts ids, Texts parentIds, int[] draws) implements Serializable {
    public static Edges concat(List<Edges> blocks) {
        return new Edges(
                Texts.concat(blocks.stream().map(Edges::ids).toList()),
                Texts.concat(blocks.stream().map(Edges::parentIds).toList()),
                blocks.stream()
                        .flatMapToInt(block -> Arrays.stream(block.draws))
                        .toArray());
    }

    public Edges pick(int[] rows) {
        return new Edges(ids.pick(rows), parentIds.pick(rows), Rows.pick(draws, rows));
    }
}
