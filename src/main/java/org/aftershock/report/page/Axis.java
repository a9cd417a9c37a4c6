package org.aftershock.report.page;

import java.time.Instant;
import java.util.List;
import org.aftershock.catalog.Time;
import org.jspecify.annotations.Nullable;

/** One axis of a plot. The title carries the unit. An end that is not given follows the data. */
public record Axis(
        String title,
        Scale scale,
        @Nullable Double min,
        @Nullable Double max,
        double span,
        List<String> categories) {
    private static final double SECONDS_PER_YEAR = 365.2425 * 86_400;

    /** How values are placed and labelled. */
    public enum Scale {
        LINEAR,
        LOG,
        YEAR,
        LONGITUDE,
        LATITUDE,
        CATEGORY
    }

    public static Axis of(String title, Scale scale) {
        return new Axis(title, scale, null, null, 0, List.of());
    }

    public static Axis linear(String title) {
        return of(title, Scale.LINEAR);
    }

    public static Axis years() {
        return of("Time", Scale.YEAR);
    }

    public static Axis log(String title) {
        return of(title, Scale.LOG);
    }

    /** Named rows from the top down, for the y axis. A mark's y is its row, and its interval lies along x. */
    public static Axis rows(List<String> names) {
        return new Axis("", Scale.CATEGORY, null, null, 0, names);
    }

    /** Where a time lies on the scale of years. */
    public static double year(long micros) {
        return 1970 + micros / 1e6 / SECONDS_PER_YEAR;
    }

    public static double year(Instant time) {
        return year(Time.micros(time));
    }

    public Axis from(double least) {
        return new Axis(title, scale, least, max, span, categories);
    }

    public Axis to(double most) {
        return new Axis(title, scale, min, most, span, categories);
    }

    /** A linear axis that covers at least this much, however close together the data lie. */
    public Axis spanning(double least) {
        return new Axis(title, scale, min, max, least, categories);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (scale != Scale.LOG || value > 0);
    }
}
