package org.aftershock.model;

import java.io.Serializable;
import org.aftershock.law.GutenbergRichter;

/** The laws of the fitted form of ETAS, for a parent whose magnitude exceeds the least by m. */
public interface EtasKernels extends Serializable {
    /** The mean number of its direct aftershocks within ten years. */
    double productivity(double m);

    /** The mean of that number over all parents. */
    double branchingRatio(GutenbergRichter magnitudes);

    TimeKernel time(double m);

    SpaceKernel space(double m);
}
