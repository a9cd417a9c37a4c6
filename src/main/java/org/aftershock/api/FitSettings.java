package org.aftershock.api;

import org.aftershock.contract.Problem;
import org.aftershock.contract.Records;
import org.aftershock.contract.Require;
import org.aftershock.estimate.bayes.BayesianEstimator;
import org.aftershock.estimate.sequence.SequenceFit;
import org.aftershock.job.Job;
import org.aftershock.job.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Which aftershocks are fitted, and how. The least magnitude is the catalog's; without one, a mainshock's sequence is fitted
 * from the magnitude and the lag at which no aftershocks seem to be missed.
 *
 * @param mainshock an id, a time, or a date, which names that day's largest event
 * @param radiusKm how far from the mainshock its aftershocks lie; by default two rupture lengths, and at least 10
 * @param startDays the first lag of the fit
 * @param endDays the last; by default a year, or just before a shock that starts a sequence of its own
 * @param etas whether the ETAS model in time is fitted too
 * @param posterior of which the prior and {@code split_days} are used
 */
public record FitSettings(
        @Nullable String mainshock,
        @Nullable Double radiusKm,
        @Nullable Double startDays,
        @Nullable Double endDays,
        boolean etas,
        BayesianEstimator posterior,
        long seed,
        Progress progress) {
    public static final FitSettings DEFAULTS = new FitSettings(
            null,
            null,
            null,
            null,
            false,
            BayesianEstimator.DEFAULTS,
            Job.CommonKeys.DEFAULTS.seed(),
            (events, logLikelihood) -> {});

    /** Hears of each pass of the ETAS fit over the events. */
    @FunctionalInterface
    public interface Progress {
        void pass(int events, double logLikelihood);
    }

    public FitSettings {
        Require.positive("radius_km", radiusKm);
        Require.atLeast("start_days", startDays, 0);
        if (endDays != null) {
            Require.positive("end_days", endDays);
            if (startDays != null && startDays >= endDays) {
                throw Problem.END_BEFORE_START.refusal();
            }
        }
    }

    public FitSettings withMainshock(String idOrTime) {
        return Records.with(this, "mainshock", idOrTime);
    }

    public FitSettings withRadiusKm(double km) {
        return Records.with(this, "radiusKm", km);
    }

    public FitSettings withStartDays(double days) {
        return Records.with(this, "startDays", days);
    }

    public FitSettings withEndDays(double days) {
        return Records.with(this, "endDays", days);
    }

    public FitSettings withEtas(boolean fitted) {
        return Records.with(this, "etas", fitted);
    }

    /** A key of the posterior, written as in a job: {@code split_days}, or one such as {@code prior.max_c_days}. */
    public FitSettings withKey(String key, String value) {
        Require.that(key.matches("split_days|prior(\\..*)?"), key, "is not used by the fit of one sequence");
        return Records.with(
                this, "posterior", Settings.change(posterior, "estimators." + SequenceFit.POSTERIOR, key, value));
    }

    public FitSettings withSeed(long other) {
        return Records.with(this, "seed", other);
    }

    public FitSettings withProgress(Progress listener) {
        return Records.with(this, "progress", listener);
    }
}
