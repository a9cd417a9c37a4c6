package org.aftershock.estimate;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.contract.FreeForm;
import org.aftershock.contract.Require;
import org.aftershock.contract.TableValues;
import org.jspecify.annotations.Nullable;

/**
 * The first lag fitted by a law that has no time offset c: {@code auto}, one number of days, or days by the bins' lower
 * edges.
 */
public record StartTime(@Nullable Double everyBin, Map<Double, Double> byBin) implements FreeForm {
    public static final StartTime AUTO = new StartTime(null, Map.of());

    public static final String KEY =
            "The first lag of the fit: days, or auto for 5c of the bin's omori fit within 0.001 to 10 days,"
                    + " or a map from a bin's lower edge to days, with auto for the other bins.";

    private static final String FORMS =
            "must be auto, days above 0, or a map from a bin's lower edge to days such as {5.5: 0.1}";

    public static StartTime of(double days) {
        return from(days);
    }

    public static StartTime from(Object plain) {
        if (plain.equals("auto")) {
            return AUTO;
        }
        if (!(plain instanceof Map<?, ?> map)) {
            return new StartTime(positive(plain), Map.of());
        }
        Map<Double, Double> byBin = new TreeMap<>();
        map.forEach((bin, days) -> {
            if (!bin.toString().matches("-?\\d+(\\.\\d*)?")) {
                throw new IllegalArgumentException(FORMS + ", not one with the key " + bin);
            }
            byBin.put(Magnitudes.rounded(Double.parseDouble(bin.toString())), positive(days));
        });
        return new StartTime(null, byBin);
    }

    private static double positive(Object plain) {
        if (plain instanceof Double days && days > 0 && Double.isFinite(days)) {
            return days;
        }
        throw new IllegalArgumentException(FORMS + ", not " + plain);
    }

    @Override
    public Object plain() {
        if (everyBin != null) {
            return everyBin;
        }
        Map<String, Double> plain = new LinkedHashMap<>();
        byBin.forEach((bin, days) -> plain.put(bin.toString(), days));
        return plain.isEmpty() ? "auto" : plain;
    }

    OptionalDouble days(double binLow) {
        Double days = everyBin != null ? everyBin : byBin.get(Magnitudes.rounded(binLow));
        return days == null ? OptionalDouble.empty() : OptionalDouble.of(days);
    }

    /** Refuses an end that is not after every pinned start. */
    public void requireBefore(double endDays) {
        Require.positive("end_days", endDays);
        double latest = everyBin != null
                ? everyBin
                : byBin.values().stream().max(Double::compare).orElse(0.0);
        Require.that(latest < endDays, "end_days", "must be after start_days, which is " + TableValues.plain(latest));
    }
}
