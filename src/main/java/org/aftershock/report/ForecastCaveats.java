package org.aftershock.report;

import java.util.Objects;
import java.util.Optional;
import org.aftershock.contract.Warning;

/** The warnings that change how a forecast should be read, in words for the public. */
final class ForecastCaveats {
    static final String NO_BURSTS =
            "This kind of forecast leaves out the aftershocks of aftershocks, so its ranges are often too narrow.";

    /** Under this, the chances of an M 5 within a week have been too low; docs/validation.md has the counts. */
    static final double SMALL_CHANCE = 0.1;

    static final String SMALL_CHANCES_RUN_LOW =
            "Where this method gave a damaging earthquake under 10%, one came two to three times as often as it said.";

    private ForecastCaveats() {}

    /** Empty for a warning that only a specialist needs. */
    static Optional<String> of(Warning warning) {
        return Optional.ofNullable(
                switch (warning.code()) {
                    case CATALOG_ENDS_BEFORE_ISSUE ->
                        "The list of earthquakes ends " + days(warning)
                                + " before this forecast. If there were any in that time, the numbers are too low.";
                    case TIME_UNOBSERVED ->
                        "The list of earthquakes ends " + days(warning)
                                + " before this forecast. A large one in that time would raise the chances.";
                    case COMPLETENESS_DOUBTED, NO_SMALL_EVENT_YET ->
                        "The list of earthquakes may lack small ones. If so, the numbers are too low.";
                    case LARGER_EVENT_IN_ZONE ->
                        "A larger earthquake has struck inside the circle. Its aftershocks are not allowed for, so the numbers are too low.";
                    case LARGE_EVENT_NEARBY ->
                        "Another large earthquake has struck just outside the area of this forecast. Its aftershocks are not allowed for, so the chances in the region are higher.";
                    case FEW_AFTERSHOCKS ->
                        "Few aftershocks have been recorded so far, so the numbers rest mostly on other sequences. They can change quickly.";
                    case SWARM ->
                        "Several earthquakes here have been of about the same size. Such a series can go on, or stop, in ways that this forecast does not foresee.";
                    case DEEP_MAINSHOCK ->
                        "This earthquake was deep. Deep ones have fewer aftershocks than the forecast first assumes, and shake the ground less.";
                    case NO_HISTORY -> "The list of earthquakes starts too late to show what is ordinary here.";
                    case LIKELY_DUPLICATES ->
                        "Some earthquakes seem to be listed twice. If so, the numbers are too high.";
                    case B_EXTRAPOLATED ->
                        "The numbers are scaled up from much smaller earthquakes, and are less sure than their ranges suggest.";
                    case PRODUCTIVITY_AT_LIMIT ->
                        "This sequence is outside what the forecast can describe, so the numbers are only a limit.";
                    default -> null;
                });
    }

    private static String days(Warning warning) {
        double days = ((Number) Objects.requireNonNull(warning.values().get("days"))).doubleValue();
        return days < 1.5 / 24
                ? "about an hour or less"
                : days < 2 ? Math.round(24 * days) + " hours" : NumberText.count(days) + " days";
    }
}
