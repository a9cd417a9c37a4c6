package org.aftershock.catalog;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A column of focal mechanisms, in which any row may have none. A column without any takes no room. */
public final class Mechanisms implements Serializable {
    public static final Mechanisms NONE = new Mechanisms(new Mechanism[0]);

    /** It ends with the last row that has one. */
    private final @Nullable Mechanism[] rows;

    private Mechanisms(@Nullable Mechanism[] rows) {
        this.rows = rows;
    }

    /** The columns have so many rows each. */
    public static Mechanisms concat(List<Mechanisms> columns, List<Integer> sizes) {
        Builder all = new Builder();
        for (int k = 0, first = 0; k < columns.size(); first += sizes.get(k++)) {
            for (int row = 0; row < columns.get(k).rows.length; row++) {
                all.set(first + row, columns.get(k).rows[row]);
            }
        }
        return all.build();
    }

    public boolean isEmpty() {
        return rows.length == 0;
    }

    public @Nullable Mechanism get(int row) {
        return row < rows.length ? rows[row] : null;
    }

    /** One angle of a row's mechanism, or NaN. */
    public double angle(int row, ToDoubleFunction<Mechanism> which) {
        Mechanism mechanism = get(row);
        return mechanism == null ? Double.NaN : which.applyAsDouble(mechanism);
    }

    /** The label of each row's style, which is empty where there is none. */
    public Texts styles(int size) {
        Texts.Builder labels = new Texts.Builder();
        for (int row = 0; row < size; row++) {
            Mechanism mechanism = get(row);
            labels.add(mechanism == null ? "" : mechanism.style().label());
        }
        return labels.build();
    }

    /** How many rows have each style, by its label. */
    public SortedMap<String, Long> countByStyle() {
        return Arrays.stream(rows)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(row -> row.style().label(), TreeMap::new, Collectors.counting()));
    }

    public Mechanisms pick(int[] wanted) {
        Builder picked = new Builder();
        for (int k = 0; k < wanted.length && !isEmpty(); k++) {
            picked.set(k, get(wanted[k]));
        }
        return picked.build();
    }

    /** Takes the rows in rising order. */
    public static final class Builder {
        private @Nullable Mechanism[] rows = {};
        private int size;

        public void set(int row, @Nullable Mechanism mechanism) {
            if (mechanism != null) {
                rows = row < rows.length ? rows : Arrays.copyOf(rows, 2 * row + 16);
                rows[row] = mechanism;
                size = row + 1;
            }
        }

        public Mechanisms build() {
            return new Mechanisms(Arrays.copyOf(rows, size));
        }
    }
}
