package org.aftershock.catalog;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aftershock.contract.FreeForm;
import org.jspecify.annotations.Nullable;

/** How a job states completeness: one magnitude, a table of magnitudes from given times on, or neither, for auto. */
public record CompletenessSetting(@Nullable Double magnitude, SortedMap<Instant, Double> table) implements FreeForm {
    public static final CompletenessSetting AUTO = new CompletenessSetting(null, Collections.emptySortedMap());

    public static CompletenessSetting from(Object plain) {
        if (plain.equals("auto")) {
            return AUTO;
        }
        if (!(plain instanceof Map<?, ?> map) || map.isEmpty()) {
            return new CompletenessSetting(magnitude(plain), Collections.emptySortedMap());
        }
        SortedMap<Instant, Double> table = new TreeMap<>();
        map.forEach((time, magnitude) -> {
            if (table.put(Time.parse(String.valueOf(time)), magnitude(magnitude)) != null) {
                throw new IllegalArgumentException("must be given once for each time, but " + time + " comes twice");
            }
        });
        return new CompletenessSetting(null, table);
    }

    /** A stated magnitude that is clearly under the catalog's smallest counts as that. */
    public Completeness of(MagnitudeCounts counts) {
        if (equals(AUTO)) {
            return Completeness.estimated(counts);
        }
        return (magnitude != null ? Completeness.constant(magnitude) : Completeness.steps(table))
                .atLeast(counts.cutAbove(least()).orElse(least()));
    }

    double least() {
        return magnitude != null ? magnitude : Collections.min(table.values());
    }

    @Override
    public Object plain() {
        if (magnitude != null) {
            return magnitude;
        }
        Map<String, Double> map = new LinkedHashMap<>();
        table.forEach((time, value) -> map.put(time.toString().replace("T00:00:00Z", ""), value));
        return table.isEmpty() ? "auto" : map;
    }

    private static double magnitude(@Nullable Object plain) {
        if (plain instanceof Double value && Math.abs(value) <= 10) {
            return value;
        }
        throw new IllegalArgumentException(
                "must be a magnitude, auto, or a map such as {1932: 3.0, 1975-06-01: 2.5}, not '" + plain + "'");
    }
}
