package org.aftershock.ingest;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Mechanisms;
import org.aftershock.contract.Lists;

/**
 * Well-formed rows as columns, before repeats are removed.
 *
 * @param updated each row's update time, or no entries if no row has one
 * @param labels each row's place in {@code magnitudeTypes} and {@code reasons}, which list the pairs that occur
 */
public record RowBlock(
        Events events,
        long[] updated,
        int[] labels,
        List<String> magnitudeTypes,
        List<String> reasons,
        Mechanisms mechanisms)
        implements Serializable {

    static RowBlock concat(List<RowBlock> blocks) {
        if (blocks.size() == 1) {
            return blocks.get(0);
        }
        Events events = Events.concat(blocks.stream().map(RowBlock::events).toList());
        long[] updated = new long[blocks.stream().anyMatch(block -> block.updated.length > 0) ? events.size() : 0];
        int[] labels = new int[events.size()];
        Builder all = new Builder();
        int row = 0;
        for (RowBlock block : blocks) {
            int[] relabelled = new int[block.reasons.size()];
            Arrays.setAll(relabelled, i -> all.label(block.magnitudeTypes.get(i), block.reasons.get(i)));
            for (int i = 0; i < block.size(); i++, row++) {
                labels[row] = relabelled[block.labels[i]];

                if (updated.length > 0) {
                    updated[row] = block.updatedAt(i);
                }
            }
        }
        return new RowBlock(
                events,
                updated,
                labels,
                List.copyOf(all.magnitudeTypes),
                List.copyOf(all.reasons),
                Mechanisms.concat(Lists.map(blocks, RowBlock::mechanisms), Lists.map(blocks, RowBlock::size)));
    }

    public int size() {
        return events.size();
    }

    public long updatedAt(int row) {
        return updated.length == 0 ? CatalogRow.UNKNOWN : updated[row];
    }

    public String magnitudeType(int row) {
        return magnitudeTypes.get(labels[row]);
    }

    String setAside(int row) {
        return reasons.get(labels[row]);
    }

    /** Collects rows in order. */
    public static final class Builder {
        private final Events.Builder events = new Events.Builder();
        private final Map<String, Map<String, Integer>> known = new HashMap<>();
        private final List<String> magnitudeTypes = new ArrayList<>();
        private final List<String> reasons = new ArrayList<>();
        private final Mechanisms.Builder mechanisms = new Mechanisms.Builder();
        private long[] updated = {};
        private int[] labels = {};

        public int size() {
            return events.size();
        }

        public void add(CatalogRow row) {
            mechanisms.set(size(), row.mechanism());
            addRest(row.updated(), label(row.magnitudeType(), row.setAside()));
            events.add(row.id(), row.time(), row.latitude(), row.longitude(), row.depthKm(), row.magnitude());
        }

        public RowBlock build() {
            return new RowBlock(
                    events.build(),
                    Arrays.copyOf(updated, updated.length == 0 ? 0 : size()),
                    Arrays.copyOf(labels, size()),
                    List.copyOf(magnitudeTypes),
                    List.copyOf(reasons),
                    mechanisms.build());
        }

        private int label(String magnitudeType, String reason) {
            Map<String, Integer> ofReason = known.computeIfAbsent(reason, unused -> new HashMap<>());
            Integer label = ofReason.get(magnitudeType);
            if (label == null) {
                label = reasons.size();
                ofReason.put(magnitudeType, label);
                magnitudeTypes.add(magnitudeType);
                reasons.add(reason);
            }
            return label;
        }

        private void addRest(long updateTime, int label) {
            int row = size();
            if (row == labels.length) {
                labels = Arrays.copyOf(labels, 2 * row + 16);
            }
            labels[row] = label;
            if (updateTime != CatalogRow.UNKNOWN || updated.length > 0) {
                if (updated.length < labels.length) {
                    int before = updated.length;
                    updated = Arrays.copyOf(updated, labels.length);
                    Arrays.fill(updated, before, updated.length, CatalogRow.UNKNOWN);
                }
                updated[row] = updateTime;
            }
        }
    }
}
