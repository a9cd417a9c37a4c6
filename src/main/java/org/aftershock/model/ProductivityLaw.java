package org.aftershock.model;

import java.io.Serializable;
import org.aftershock.law.GutenbergRichter;

/** A shallow event of excess m has k·10^(α·m) + k′·10^(α′·m) direct aftershocks within ten years. The second term is the steep one. */
record ProductivityLaw(double k, double alpha, double steepK, double steepAlpha) implements Serializable {
    /** That of a fit, which has one term. */
    static ProductivityLaw of(EtasKernels kernels) {
        double k = kernels.productivity(0);
        return new ProductivityLaw(k, Math.log10(kernels.productivity(1) / k), 0, 0);
    }

    double at(double m) {
        return k * Math.exp(GutenbergRichter.LN_10 * alpha * m)
                + steepK * Math.exp(GutenbergRichter.LN_10 * steepAlpha * m);
    }

    /** Its mean over a law of magnitudes. Rounded ones are taken as continuous from half a step lower, so that it has a closed form. */
    double branchingRatio(GutenbergRichter magnitudes) {
        double half = magnitudes.step() / 2;
        GutenbergRichter unrounded = new GutenbergRichter(magnitudes.b(), -half, magnitudes.largestExcess() + half, 0);
        return unrounded.continuousBranchingRatio(k * Math.pow(10, -alpha * half), alpha)
                + unrounded.continuousBranchingRatio(steepK * Math.pow(10, -steepAlpha * half), steepAlpha);
    }
}
