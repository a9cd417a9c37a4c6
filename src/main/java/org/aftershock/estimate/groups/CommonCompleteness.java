package org.aftershock.estimate.groups;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Magnitudes;

/** Which mainshocks and aftershocks of a grouping's groups are compared, and the blocks of time in which they are resampled. */
public final class CommonCompleteness implements Serializable {
    /**
     * A group's span is cut into so many blocks. The mainshocks of one cluster are far from independent, so they are drawn
     * together.
     */
    public static final int BLOCKS = 64;

    private final Completeness completeness;
    private final double level;
    private final double magnitude;
    private final Map<Integer, long[]> spans = new HashMap<>();

    /** Only the periods count whose completeness is at most the level. */
    CommonCompleteness(
            Completeness completeness, double level, double magnitude, Map<Integer, GroupSurvey.Tally> groups) {
        this.completeness = completeness;
        this.level = level;
        this.magnitude = magnitude;
        groups.forEach((group, tally) -> spans.put(group, new long[] {tally.first(), tally.last() + 1}));
    }

    /** The least magnitude of mainshocks and aftershocks alike. */
    public double magnitude() {
        return magnitude;
    }

    /** The block of an event of this group, or −1 if it is not compared as a mainshock. */
    public int block(int group, long time, double mainshockMagnitude) {
        long[] span = spans.get(group);
        if (span == null || completeness.at(time) > level || !Magnitudes.reaches(mainshockMagnitude, magnitude)) {
            return -1;
        }
        return Math.min(BLOCKS - 1, (int) ((double) (time - span[0]) / (double) (span[1] - span[0]) * BLOCKS));
    }
}
