package org.aftershock.estimate.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aftershock.estimate.law.DecayLaw;
import org.aftershock.estimate.law.Parameter;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.sample.Measured;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;

/** A decay law at its maximum likelihood, with or without a constant background. */
public record LawFit(
        DecayLaw law, boolean withBackground, Lags lags, double[] values, Likelihood likelihood, boolean converged) {
    private static final int STARTS = 2;

    /** Searches a grid, then climbs from its best points and from any that the caller adds. */
    public static LawFit of(DecayLaw law, boolean withBackground, Lags lags, List<double[]> moreStarts) {
        SearchBox box = box(law, lags);
        ToDoubleFunction<double[]> height = height(law, withBackground, lags, box);
        Stream<double[]> best = box.grid().stream()
                .map(point -> new Ascent.Peak(point, height.applyAsDouble(point), false))
                .sorted(Comparator.comparingDouble(peak -> -peak.height()))
                .limit(STARTS)
                .map(Ascent.Peak::point);
        LawFit fit = Stream.concat(best, moreStarts.stream().map(box::coordinates))
                .map(start -> climb(law, withBackground, lags, start, 1e-10))
                .max(Comparator.comparingDouble(LawFit::logLikelihood))
                .orElseThrow();
        if (!Double.isFinite(fit.logLikelihood())) {
            throw new NoEstimate("the law has no finite integral over the range of the fit; start it after 0 days");
        }
        return fit;
    }

    /** The same law on like data, such as a resample, climbing from this fit. */
    public LawFit again(Lags other) {
        return climb(law, withBackground, other, box(law, other).coordinates(values), 1e-4);
    }

    private static LawFit climb(DecayLaw law, boolean withBackground, Lags lags, double[] start, double tolerance) {
        SearchBox box = box(law, lags);
        Ascent.Peak peak =
                new Ascent(height(law, withBackground, lags, box), box.least(), box.most()).from(start, tolerance);
        double[] values = box.values(peak.point());
        return new LawFit(
                law,
                withBackground,
                lags,
                values,
                Likelihood.of(law.shape(values), lags, withBackground),
                peak.converged());
    }

    private static ToDoubleFunction<double[]> height(DecayLaw law, boolean withBackground, Lags lags, SearchBox box) {
        return point -> Likelihood.of(law.shape(box.values(point)), lags, withBackground)
                .logLikelihood();
    }

    static SearchBox box(DecayLaw law, Lags lags) {
        return new SearchBox(law.parameters(), lags.earliestDays(), lags.endDays());
    }

    public double logLikelihood() {
        return likelihood.logLikelihood();
    }

    public DecayLaw.Shape shape() {
        return law.shape(values);
    }

    /** Per day and mainshock. */
    public double rate(double days) {
        return likelihood.amplitude() * shape().rate(days) + likelihood.background();
    }

    /** Whether this parameter of the shape rests on a bound of the search. */
    public boolean onBound(int parameter) {
        SearchBox box = box(law, lags);
        double at = box.coordinates(values)[parameter];
        return at <= box.least()[parameter] + 1e-9 || at >= box.most()[parameter] - 1e-9;
    }

    /** Whether it is a shift of exactly zero, which is a law of its own and no failure. */
    public boolean zeroShift(int parameter) {
        return law.parameters().get(parameter).kind() == Parameter.Kind.SHIFT && values[parameter] == 0;
    }

    /** Why the values are not an ordinary maximum, or null if they are. */
    public @Nullable String trouble() {
        for (int i = 0; i < values.length; i++) {
            if (onBound(i) && !zeroShift(i)) {
                return "the fit stops on the bound of "
                        + law.parameters().get(i).name();
            }
        }
        return converged ? null : "the search for the maximum did not settle";
    }

    /** Whether a likelihood-ratio test at 5% prefers this fit to a constant rate. */
    public boolean decays() {
        int extra = Math.max(1, values.length + (withBackground ? 1 : 0));
        double gain = logLikelihood() - Likelihood.ofConstantRate(lags);
        return gain > 0 && Gamma.regularizedGammaQ(extra / 2.0, gain) < 0.05;
    }

    /** The amplitude, the shape's parameters and any background, by name, with Fisher errors. */
    public Map<String, Measured> parameters() {
        return FisherInformation.errors(this);
    }
}
