package org.aftershock.catalog;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Sets a stated completeness against the one that the catalog shows, and advises settings that hold. */
public final class CompletenessCheck {
    /** The estimate is cautious by up to this much, so a smaller shortfall says nothing. */
    private static final double MARGIN = 0.2;

    private static final int FEWEST_EVENTS = 200;

    private CompletenessCheck() {}

    public static List<String> warnings(CompletenessSetting setting, MagnitudeCounts counts) {
        if (setting.equals(CompletenessSetting.AUTO)) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        counts.cutAbove(setting.least())
                .ifPresent(cut -> warnings.add("the completeness is given as " + setting.least()
                        + ", but the catalog has no event under " + cut + ", so " + cut + " is used"));
        List<String> spans = shortfalls(setting.of(counts), counts);
        if (!spans.isEmpty()) {
            warnings.add("the catalog is less complete than stated: it seems to miss events under "
                    + String.join(", ", spans) + ". That lowers b and distorts the rates. Use " + advice(counts)
                    + ", or --set catalog.completeness=auto");
        }
        return warnings;
    }

    /** Whether the catalog bears out a completeness at all times. */
    public static boolean holds(Completeness stated, MagnitudeCounts counts) {
        return shortfalls(stated, counts).isEmpty();
    }

    /** The flags for the period with one completeness that keeps the most events. */
    public static String advice(MagnitudeCounts counts) {
        Completeness.PeriodRow period = Completeness.estimated(counts).fullestPeriod(counts);
        Instant start = period.start();
        return "--min-magnitude " + period.magnitude() + (start == null ? "" : " --start " + Time.brief(start));
    }

    private static List<String> shortfalls(Completeness stated, MagnitudeCounts counts) {
        List<String> spans = new ArrayList<>();
        for (Completeness.PeriodRow period : counts.overall().count() < FEWEST_EVENTS
                ? List.<Completeness.PeriodRow>of()
                : Completeness.estimated(counts).rows()) {
            Instant start = period.start();
            Instant end = period.end();
            // A step that is stated for the same year as the estimated one is taken to be the same step.
            long slack = stated.varies() ? Time.micros(Time.DAYS_PER_YEAR) : 0;
            double least = stated.leastBetween(
                    start == null ? -Time.FOREVER : Time.micros(start) + slack,
                    end == null ? Time.FOREVER : Time.micros(end) - slack);
            if (Magnitudes.exceeds(period.magnitude(), least + MARGIN)) {
                spans.add("M " + period.magnitude() + (start == null ? "" : " from " + Time.brief(start))
                        + (end == null ? "" : (start == null ? " before " : " to ") + Time.brief(end)));
            }
        }
        return spans;
    }
}
