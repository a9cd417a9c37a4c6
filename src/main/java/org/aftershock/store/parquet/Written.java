package org.aftershock.store.parquet;

import java.io.Serializable;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** The rows and bytes that went into each table. */
public record Written(Map<String, Size> tables) implements Serializable {
    public static final Written NOTHING = new Written(Map.of());

    /** The size of one table. */
    public record Size(long rows, long bytes) implements Serializable {}

    static Written of(String table, long rows, long bytes) {
        return new Written(Map.of(table, new Size(rows, bytes)));
    }

    public static Written sum(Collection<Written> parts) {
        return parts.stream().reduce(NOTHING, Written::plus);
    }

    public Written plus(Written other) {
        Map<String, Size> both = new TreeMap<>(tables);
        other.tables.forEach(
                (table, size) -> both.merge(table, size, (a, b) -> new Size(a.rows + b.rows, a.bytes + b.bytes)));
        return new Written(both);
    }
}
