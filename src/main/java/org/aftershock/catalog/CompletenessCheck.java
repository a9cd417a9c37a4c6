package org.aftershock.catalog;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;

/** Sets a stated completeness against the one that the catalog shows, and advises settings that hold. */
public final class CompletenessCheck {
    /** The estimate is cautious by up to this much, so a smaller shortfall says nothing. */
    private static final double MARGIN = 0.2;

    private static final int FEWEST_EVENTS = 200;

    private CompletenessCheck() {}

    public static List<Warning> warnings(CompletenessSetting setting, MagnitudeCounts counts) {
        if (setting.equals(CompletenessSetting.AUTO)) {
            return List.of();
        }
        List<Warning> warnings = new ArrayList<>();
        counts.cutAbove(setting.least())
                .ifPresent(cut -> warnings.add(Problem.COMPLETENESS_UNDER_CUT.warning(setting.least(), cut)));
        List<String> spans = shortfalls(setting.of(counts), counts);
        if (!spans.isEmpty()) {
            Completeness.PeriodRow fullest = Completeness.estimated(counts).fullestPeriod(counts);

            warnings.add(Problem.LESS_COMPLETE_THAN_STATED.warning(
                    String.join(", ", spans), fullest.magnitude(), fullest.briefStart()));
        }
        return warnings;
    }

    /** Whether the catalog bears out a completeness at all times. */
    public static boolean holds(Completeness stated, MagnitudeCounts counts) {
        return shortfalls(stated, counts).isEmpty();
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
