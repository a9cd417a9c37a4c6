package org.aftershock.estimate.law;

import java.util.List;

/** The list of decay laws that are compared. Each comes after its special cases. */
public final class Laws {
    public static final List<DecayLaw> ALL = List.of(
            OmoriLaw.HYPERBOLIC,
            OmoriLaw.POWER_LAW,
            OmoriLaw.OMORI,
            OmoriLaw.OMORI_UTSU,
            StretchedExponentialLaw.PLAIN,
            StretchedExponentialLaw.SHIFTED,
            BandLimitedLaw.TAPERED,
            BandLimitedLaw.BAND_LIMITED);

    private Laws() {}
}
