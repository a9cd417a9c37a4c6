package org.aftershock.partition.stacking;

import java.io.Serializable;

/**
 * A selection rule by space-time windows that classifies each event independently of how the others are classified. An
 * event in another's {@link ExclusionZone} is triggered; the others are mainshocks, and their aftershocks are the later
 * events in their windows.
 */
public interface WindowRule extends Serializable {
    ExclusionZone exclusionZone();

    /** The radius of a mainshock's window. */
    double radiusKm(double magnitude);

    /** How long a window stays open; may be infinite. */
    double windowDays();

    /** Whether the rule looks at an event of this depth at all. The depth is NaN where unknown. */
    default boolean sees(double depthKm) {
        return true;
    }

    default boolean opensWindow(double magnitude) {
        return true;
    }

    /** The least aftershock that counts, if that is above the catalog's completeness. */
    default double leastAftershock(double mainshockMagnitude) {
        return Double.NEGATIVE_INFINITY;
    }

    /** Whether a sequence ends just before the next mainshock whose zone overlaps its own, by the radii of the exclusion zone. */
    default boolean endsAtNextMainshock() {
        return false;
    }

    /** Whether aftershocks open windows too, and so add to their mainshock's sequence. */
    default boolean chains() {
        return false;
    }

    /** The longest that a sequence can last. */
    default double sequenceDays() {
        return windowDays();
    }

    default Standing standing(double mainshockMagnitude, long aftershocks, double largestAftershock) {
        return Standing.STACKED;
    }

    /** What becomes of a sequence once it has been counted. */
    enum Standing {
        STACKED,
        /** Listed among the mainshocks, with no follow-up and no rows in the stacks. */
        COMPLEX,
        DROPPED
    }
}
