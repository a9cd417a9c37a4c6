package org.aftershock.report.page;

import org.aftershock.contract.Estimated;
import org.jspecify.annotations.Nullable;

/** One datum of a series. A value that is missing is NaN, and the plot then leaves the mark out. */
public record Mark(
        double x,
        double y,
        @Nullable Double low,
        @Nullable Double high,
        @Nullable Double radius,
        @Nullable String colour,
        @Nullable String label,
        @Nullable Boolean hollow) {
    public static Mark at(@Nullable Number x, @Nullable Number y) {
        return new Mark(
                x == null ? Double.NaN : x.doubleValue(),
                y == null ? Double.NaN : y.doubleValue(),
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** A row's value at x, with its interval. */
    public static Mark estimate(Estimated row, @Nullable Double x) {
        return at(x, row.value()).within(row.low(), row.high());
    }

    public Mark plusOrMinus(@Nullable Double error) {
        return error == null ? this : within(y - error, y + error);
    }

    public Mark within(@Nullable Double from, @Nullable Double to) {
        return new Mark(x, y, finite(from), finite(to), radius, colour, label, hollow);
    }

    private static @Nullable Double finite(@Nullable Double value) {
        return value != null && Double.isFinite(value) ? value : null;
    }

    public Mark sized(double pixels) {
        return new Mark(x, y, low, high, Math.rint(10 * pixels) / 10, colour, label, hollow);
    }

    public Mark coloured(String own) {
        return new Mark(x, y, low, high, radius, own, label, hollow);
    }

    /** Adds a line to the tooltip. */
    public Mark labelled(@Nullable String text) {
        return new Mark(x, y, low, high, radius, colour, text, hollow);
    }

    public Mark hollowIf(boolean open) {
        return new Mark(x, y, low, high, radius, colour, label, open ? true : null);
    }
}
