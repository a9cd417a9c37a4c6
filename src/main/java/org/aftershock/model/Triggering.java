package org.aftershock.model;

import java.util.SplittableRandom;

/** What a branching model says of an event's direct aftershocks, apart from where they lie. */
interface Triggering {
    double meanCount(double parentMagnitude);

    double magnitude(SplittableRandom random);

    double lagDays(double parentMagnitude, double magnitude, SplittableRandom random);

    /** The law of one parent, where parents of one magnitude differ. */
    default Triggering ofOneParent(SplittableRandom random) {
        return this;
    }

    /** Inverts the Omori-Utsu law of eq. S5, which needs p > 1, at a share of its mass in [0, 1). */
    static double omoriLag(double c, double p, double share) {
        return c * Math.expm1(Math.log1p(-share) / (1 - p));
    }

    /** The same for the law cut at a longest lag, where any p serves. */
    static double omoriLag(double c, double p, double longest, double share) {
        double range = Math.log1p(longest / c);
        return c * Math.expm1(p == 1 ? share * range : Math.log1p(share * Math.expm1((1 - p) * range)) / (1 - p));
    }
}
