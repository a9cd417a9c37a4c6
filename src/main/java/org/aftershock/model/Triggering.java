package org.aftershock.model;

import java.util.SplittableRandom;
import org.aftershock.contract.Require;

/** What a branching model says of an event's direct aftershocks, apart from where they lie. */
interface Triggering {
    double meanCount(double parentMagnitude);

    double magnitude(SplittableRandom random);

    double lagDays(double parentMagnitude, double magnitude, SplittableRandom random);

    /** The law of one parent, where parents of one magnitude differ. */
    default Triggering ofOneParent(SplittableRandom random) {
        return this;
    }

    /** Refuses a simulator's keys for its law of magnitudes, if they are out of range. */
    static void checkMagnitudes(double b, double min, double max) {
        Require.within("b", b, 0.1, 5);
        Require.within("min_magnitude", min, -5, 10);
        Require.within("max_magnitude", max, -5, 11);
        Require.that(max > min, "max_magnitude", "must be above min_magnitude, which is " + min);
    }
}
