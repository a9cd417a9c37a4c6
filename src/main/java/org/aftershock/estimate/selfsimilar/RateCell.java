package org.aftershock.estimate.selfsimilar;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.fit.LikelihoodCurve;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Bootstrap;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.sample.MagnitudeGap;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.estimate.table.EstimateKey;
import org.aftershock.law.OmoriUtsu;
import org.aftershock.numeric.Measured;
import org.jspecify.annotations.Nullable;

/**
 * The triggering rate for one bin of trigger magnitude and one range of Δm, the trigger's magnitude minus the
 * aftershock's, with its Omori-Utsu fit.
 *
 * @param law null if there is no fit, and the note then says why
 * @param steps the rates to show
 * @param wideSteps the rates by half decades, for h(t)
 */
public record RateCell(
        double binLow,
        double meanTrigger,
        MagnitudeGap gap,
        double meanGap,
        double links,
        boolean complete,
        @Nullable Law law,
        List<Law> resamples,
        double sequences,
        Map<String, Measured> parameters,
        List<RateStep> steps,
        List<RateStep> wideSteps,
        @Nullable String note)
        implements Serializable {

    /** K·(t + c)^−p, per trigger and unit of magnitude. */
    public record Law(double k, double c, double p) implements Serializable {
        static Law of(LawFit fit, MagnitudeGap gap) {
            return new Law(fit.likelihood().amplitude() / gap.width(), fit.value("c"), fit.value("p"));
        }

        double tau() {
            return Math.pow(c, p) / k;
        }
    }

    public static RateCell fit(
            EstimateKey key,
            double meanTrigger,
            AftershockMagnitudes aftershockMagnitudes,
            MagnitudeGap gap,
            GroupedHistogram groups,
            Bootstrap bootstrap) {
        Histogram whole = groups.whole();
        Law law = null;
        List<Law> resamples = List.of();
        Map<String, Measured> parameters = new LinkedHashMap<>();
        String note = null;
        try {
            LawFit fit = LikelihoodCurve.of(OmoriLaw.OMORI_UTSU, false, whole).fit();
            law = Law.of(fit, gap);
            resamples = bootstrap.each(copies -> {
                Lags lags = groups.sum(group -> copies[group]).lags();
                Optional<LawFit> again = lags.count() > 0 ? fit.again(lags) : Optional.empty();
                return again.map(refit -> Law.of(refit, gap)).orElse(new Law(Double.NaN, Double.NaN, Double.NaN));
            });
            note = bootstrap.leftOut(resamples.stream()
                    .filter(resample -> !Double.isNaN(resample.p))
                    .count());
            parameters.putAll(measured(law, resamples, groups.effectiveSequences(), fit.parameters()));
        } catch (NoEstimate none) {
            note = none.reason();
            parameters.put("p", Measured.NONE);
        }
        boolean complete = aftershockMagnitudes.isCompleteFrom(key.binLow() - gap.high());
        return new RateCell(
                key.binLow(),
                meanTrigger,
                gap,
                aftershockMagnitudes.meanGap(gap),
                Math.rint(whole.count() * 1e3) / 1e3,
                complete,
                law,
                resamples,
                groups.effectiveSequences(),
                parameters,
                whole.shownSteps(),
                whole.steps(LikelihoodCurve.STEPS_PER_DECADE / 2),
                note);
    }

    private static Map<String, Measured> measured(
            Law law, List<Law> resamples, double sequences, Map<String, Measured> fisher) {
        Measured k = fisher.getOrDefault("K", Measured.NONE);
        Map<String, Measured> all = new LinkedHashMap<>();
        all.put(
                "K",
                Bootstrap.logInterval(law.k, resamples.stream().mapToDouble(Law::k), sequences)
                        .atLeastAsWideAs(Measured.logNormal(law.k, law.k * k.stdError() / k.value())));
        all.put(
                "c",
                Bootstrap.interval(law.c, resamples.stream().mapToDouble(Law::c), sequences)
                        .atLeastAsWideAs(fisher.getOrDefault("c", Measured.NONE))
                        .within(0, Double.POSITIVE_INFINITY));
        all.put(
                "p",
                Bootstrap.interval(law.p, resamples.stream().mapToDouble(Law::p), sequences)
                        .atLeastAsWideAs(fisher.getOrDefault("p", Measured.NONE)));
        all.put("tau", Bootstrap.logInterval(law.tau(), resamples.stream().mapToDouble(Law::tau), sequences));
        return all;
    }

    /** The fit of one resample, or the fit itself for −1 and where the bin was not resampled. */
    Law law(int resample) {
        return resample < 0 || resamples.isEmpty() ? Objects.requireNonNull(law) : resamples.get(resample);
    }

    List<Record> rows(String selection, String estimator, ScalingLaw scaling) {
        List<Record> rows = new ArrayList<>();
        parameters.forEach((name, measured) -> rows.add(new CellEstimate(
                selection,
                binLow,
                estimator,
                gap.low(),
                meanGap,
                links,
                complete,
                name,
                TableValues.finite(measured.value()),
                TableValues.finite(measured.low()),
                TableValues.finite(measured.high()),
                note)));
        for (RateStep step : steps) {
            double days = step.centreDays();
            double rate = step.rate() / gap.width();
            if (step.count() > 0) {
                rows.add(new ConditionalRate(
                        selection,
                        binLow,
                        estimator,
                        gap.low(),
                        days,
                        Math.rint(step.count() * 1e6) / 1e6,
                        rate,
                        law == null ? null : law.k * new OmoriUtsu(law.c, law.p).rate(days),
                        TableValues.finite(days / scaling.c(meanGap)),
                        TableValues.finite(rate * scaling.tau(meanGap))));
            }
        }
        return rows;
    }
}
