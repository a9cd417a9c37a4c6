package org.aftershock.formats.reader;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.aftershock.formats.text.RowPosition;
import org.aftershock.formats.text.TextSource;
import org.jspecify.annotations.Nullable;

/** Turns a file's depths into km below the surface. */
public record DepthScale(boolean metres, boolean reversed) implements Serializable {
    /** No earthquake is deeper, and no mountain is higher. */
    private static final double DEEPEST_KM = 800;

    private static final double HIGHEST_KM = 9;
    private static final int SAMPLE_SIZE = 5000;

    /** The unit of depths. */
    public enum Unit {
        AUTO,
        KM,
        M
    }

    /** The direction in which depths grow. */
    public enum Positive {
        AUTO,
        DOWN,
        UP
    }

    /** What the file itself says of its depths. Only a standard is trusted over the values. */
    public enum Declared {
        NO_DEPTHS,
        KM_BY_STANDARD,

        METRES,
        NOTHING
    }

    /** Takes the user's word, then the format's, then the evidence of the first 5,000 depths that are not zero. */
    public static DepthScale of(
            EventReader reader,
            TextSource source,
            Unit unit,
            Positive positive,
            List<String> warnings,
            BiConsumer<String, RowPosition> rejects)
            throws IOException {
        Declared declared = reader.depths();
        boolean open = (declared == Declared.METRES || declared == Declared.NOTHING)
                && (unit == Unit.AUTO || positive == Positive.AUTO);
        return of(
                declared,
                open ? reader.sampleValues(source, SAMPLE_SIZE, DepthScale::evidence, rejects) : new double[0],
                unit,
                positive,
                warnings);
    }

    /** An event's depth as written, or NaN if it says nothing of the unit. */
    public static double evidence(RawEvent event) {
        return event.depth == 0 || RawEvent.isNines(event.depth) ? Double.NaN : event.depth;
    }

    /** The same from a sample of that evidence. */
    public static DepthScale of(
            Declared declared, double[] depths, Unit unit, Positive positive, List<String> warnings) {
        if (declared == Declared.KM_BY_STANDARD || declared == Declared.NO_DEPTHS) {
            return new DepthScale(/* metres= */ false, /* reversed= */ false);
        }
        long tooDeep = Arrays.stream(depths)
                .filter(depth -> Math.abs(depth) > DEEPEST_KM)
                .count();
        boolean metres = unit == Unit.M || (unit == Unit.AUTO && declared != Declared.NOTHING);
        if (unit == Unit.AUTO
                && !metres
                && (2 * tooDeep > depths.length || (tooDeep > 2 && 10 * tooDeep > depths.length))) {
            metres = true;
            warnings.add("depths are too large for km and are read as metres; catalog.depth_unit overrides this");
        } else if (unit == Unit.AUTO && metres && depths.length > 0 && tooDeep == 0) {
            warnings.add("depths are read as metres, as the file declares, but none passes 800;"
                    + " if they are km, set catalog.depth_unit=km");
        }
        double highest = HIGHEST_KM * (metres ? 1000 : 1);
        long negative = Arrays.stream(depths).filter(depth -> depth < 0).count();
        boolean reversed = positive == Positive.UP;
        if (positive == Positive.AUTO && 2 * negative > depths.length) {
            reversed = Arrays.stream(depths).anyMatch(depth -> depth < -highest);
            warnings.add(
                    reversed
                            ? "depths are negative downwards and their sign is reversed;"
                                    + " catalog.depth_positive overrides this"
                            : "most depths are negative and are read as above sea level;"
                                    + " if they lie below it, set catalog.depth_positive=up");
        }
        return new DepthScale(metres, reversed);
    }

    /** NaN for a missing depth, and for a placeholder such as −999 that no depth could be. */
    public double km(double written) {
        double scaled = metres ? Math.rint(written * 1e6) / 1e9 : written;
        double km = (reversed ? -scaled : scaled) + 0.0;
        return (km > DEEPEST_KM || km < -HIGHEST_KM) && RawEvent.isNines(written) ? Double.NaN : km;
    }

    /** Why a converted depth cannot be true, or null. The bounds leave room for poorly located events. */
    public static @Nullable String fault(double km) {
        return km > 1000 || km < -100
                ? "the depth " + km + " km is impossible (see catalog.depth_unit and catalog.depth_positive)"
                : null;
    }
}
