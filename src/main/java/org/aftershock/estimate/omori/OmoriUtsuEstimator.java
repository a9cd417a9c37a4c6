package org.aftershock.estimate.omori;

import java.util.Collection;
import java.util.Optional;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.estimate.Bin;
import org.aftershock.estimate.CurveEstimator;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.StartTime;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.fit.LikelihoodCurve;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.LagWindow;

/**
 * Fits the Omori-Utsu rate K·(t + c)^−p + B by maximum likelihood (Utsu 1961, Ogata 1983). Here t is the lag, K the
 * productivity, c ≥ 0 the time offset, p the decay exponent and B ≥ 0 the background rate.
 */
public record OmoriUtsuEstimator(
        @Key("The first lag of the fit, in days.") double startDays,
        @Key(END_KEY) double endDays,

        @Key("Whether to fit a constant background rate B beside the decay.")
        boolean background)
        implements CurveEstimator {
    public static final Method<Estimator> METHOD = Method.<Estimator>of(
            "omori",
            OmoriUtsuEstimator.class,
            "maximum likelihood of the Omori-Utsu law (Ogata 1983)",
            new Citation(
                    "Ogata, Y. (1983). Estimation of the parameters in the modified Omori formula for aftershock frequencies by the maximum likelihood procedure. J. Phys. Earth 31, 115–124."));

    public static final OmoriUtsuEstimator DEFAULTS = new OmoriUtsuEstimator(1e-4, Time.DAYS_PER_YEAR, true);

    public OmoriUtsuEstimator {
        Require.positive("start_days", startDays);
        StartTime.of(startDays).requireBefore(endDays);
    }

    /** The job's own, if it has one. */
    public static OmoriUtsuEstimator among(Collection<Estimator> estimators) {
        return estimators.stream()
                .filter(OmoriUtsuEstimator.class::isInstance)
                .map(OmoriUtsuEstimator.class::cast)
                .findFirst()
                .orElse(DEFAULTS);
    }

    @Override
    public String model() {
        return OmoriLaw.OMORI_UTSU.label();
    }

    @Override
    public LagWindow window(Bin bin) {
        return bin.window(startDays, endDays);
    }

    @Override
    public LikelihoodCurve fit(Histogram histogram) {
        return LikelihoodCurve.of(OmoriLaw.OMORI_UTSU, background, histogram);
    }

    public Optional<LawFit> lawFit(Bin bin) {
        try {
            return Optional.of(
                    fit(bin.histogram(grid(window(bin)), true).whole()).fit());
        } catch (NoEstimate none) {
            return Optional.empty();
        }
    }
}
