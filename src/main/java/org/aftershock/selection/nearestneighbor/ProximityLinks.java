package org.aftershock.selection.nearestneighbor;

import java.util.List;
import java.util.OptionalDouble;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Warning;
import org.aftershock.engine.Parts;
import org.aftershock.partition.linking.Links;
import org.aftershock.selection.Linked;
import org.aftershock.selection.SelectionRow;

/**
 * What the nearest-neighbor rule found.
 *
 * @param threshold the log10 proximity under which an event is triggered; empty if none could be found
 */
record ProximityLinks(
        Parts<Links> links, List<Record> rows, OptionalDouble threshold, List<Warning> notes, List<Warning> warnings)
        implements Linked {
    @Override
    public SelectionRow totals(SelectionRow common) {
        return threshold.isPresent() ? common.withThreshold(threshold.getAsDouble()) : common;
    }

    @Override
    public List<String> remarks() {
        return threshold.stream()
                .mapToObj(value -> Prose.format("under log10 proximity %.2f", value))
                .toList();
    }
}
