package org.aftershock.stage.groups;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.groups.CommonCompleteness;

/**
 * Some events on their way to the task that fits their bin.
 *
 * @param keys the hashes of their ids
 * @param groups −1 for an event in none
 * @param blocks as {@link CommonCompleteness#block} gives them
 */
record Membership(long[] keys, int[] groups, int[] blocks) implements Serializable {
    static Membership of(Events events, int[] rows, int[] groups, CommonCompleteness common) {
        return new Membership(
                Arrays.stream(rows).mapToLong(events.ids()::hash).toArray(),
                Rows.pick(groups, rows),
                Arrays.stream(rows)
                        .map(i -> common.block(groups[i], events.times()[i], events.magnitudes()[i]))
                        .toArray());
    }

    static Membership concat(List<Membership> parts) {
        return new Membership(
                parts.stream().flatMapToLong(part -> Arrays.stream(part.keys)).toArray(),
                Rows.concat(Lists.map(parts, Membership::groups)),
                Rows.concat(Lists.map(parts, Membership::blocks)));
    }
}
