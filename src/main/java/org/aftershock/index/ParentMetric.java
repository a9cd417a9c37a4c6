package org.aftershock.index;

import java.io.Serializable;

/** Scores an earlier event as the parent of a later one. The least score wins; infinity means that it cannot be. */
public interface ParentMetric extends Serializable {
    boolean usesDepth();

    /** Whatever is costly to derive from a parent's magnitude, so that an index can store it. */
    double parentTerm(double magnitude);

    /** The later event's magnitude, and a term derived once for all its candidates. */
    record Child(double magnitude, double term) {}

    Child child(long time, double magnitude);

    /**
     * At most the score of every parent that is at least this long ago and this far away, and no larger. The distance
     * is a straight line, so it is never more than the true one.
     */
    double bound(long lagMicros, double squaredKm, double parentMagnitude, double parentTerm, Child child);

    double score(long lagMicros, double distanceKm, double parentMagnitude, double parentTerm, Child child);
}
