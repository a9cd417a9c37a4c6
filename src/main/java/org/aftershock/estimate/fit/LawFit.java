package org.aftershock.estimate.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.estimate.law.DecayLaw;
import org.aftershock.estimate.law.Parameter;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.numeric.Measured;
import org.aftershock.numeric.NewtonMaximizer;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;

/** A decay law at its maximum likelihood, with or without a constant background. */
public record LawFit(
        DecayLaw law, boolean withBackground, Lags lags, double[] values, Likelihood likelihood, boolean converged) {
    private static final int STARTS = 2;

    public static LawFit of(DecayLaw law, boolean withBackground, Lags lags) {
        return search(law, withBackground, lags, List.of(), 1e-10);
    }

    /** Searches a grid, then maximizes from its best points and from the given ones. The tolerance is in ln L. */
    public static LawFit search(
            DecayLaw law, boolean withBackground, Lags lags, List<double[]> starts, double tolerance) {
        SearchBox box = box(law, lags);
        ToDoubleFunction<double[]> objective = objective(law, withBackground, lags, box);
        Stream<double[]> best = box.grid().stream()
                .map(point -> new NewtonMaximizer.Optimum(point, objective.applyAsDouble(point), false))
                .sorted(Comparator.comparingDouble(optimum -> -optimum.value()))
                .limit(STARTS)
                .map(NewtonMaximizer.Optimum::point);
        return best(Stream.concat(starts.stream().map(box::coordinates), best)
                .map(start -> maximize(law, withBackground, lags, start, tolerance)));
    }

    /** Maximizes from the best of these values alone, with no background. */
    public static LawFit fromBest(DecayLaw law, Lags lags, List<double[]> starts, double tolerance) {
        double[] start = best(starts.stream()
                        .map(values -> at(law, false, lags, box(law, lags).clamped(values), false)))
                .values;
        return maximize(law, false, lags, box(law, lags).coordinates(start), tolerance);
    }

    /** A tie goes to the earlier, so that a fit on a plateau rests on the simpler law that it equals. */
    private static LawFit best(Stream<LawFit> fits) {
        return fits.filter(fit -> Double.isFinite(fit.logLikelihood()))
                .reduce((first, next) -> next.logLikelihood() > first.logLikelihood() + 1e-7 ? next : first)
                .orElseThrow(() -> new NoEstimate(
                        "the law has no finite integral over the range of the fit: start it after 0 days"));
    }

    private static LawFit at(DecayLaw law, boolean withBackground, Lags lags, double[] values, boolean converged) {
        return new LawFit(
                law, withBackground, lags, values, Likelihood.of(law.shape(values), lags, withBackground), converged);
    }

    /** The same law on like data, such as a resample, starting from this fit. Empty if that does not converge. */
    public Optional<LawFit> again(Lags other) {
        return Optional.of(maximize(law, withBackground, other, box(law, other).coordinates(values), 1e-4))
                .filter(LawFit::converged);
    }

    /** The {@link #allValues} of {@link #again}, found faster where that is possible. There are none if it does not converge. */
    public double[] allValuesAgain(Lags other) {
        return OmoriRefit.of(this, other)
                .or(() -> again(other).map(LawFit::allValues))
                .orElse(new double[0]);
    }

    /** The amplitude, the shape's parameters and any background. */
    public double[] allValues() {
        double[] decay = Vectors.concat(new double[] {likelihood.amplitude()}, values);
        return withBackground ? Vectors.concat(decay, likelihood.background()) : decay;
    }

    private static LawFit maximize(DecayLaw law, boolean withBackground, Lags lags, double[] start, double tolerance) {
        SearchBox box = box(law, lags);
        NewtonMaximizer.Optimum optimum = new NewtonMaximizer(
                        objective(law, withBackground, lags, box), box.least(), box.most())
                .from(start, tolerance);
        return at(law, withBackground, lags, box.values(optimum.point()), optimum.converged());
    }

    private static ToDoubleFunction<double[]> objective(
            DecayLaw law, boolean withBackground, Lags lags, SearchBox box) {
        return point -> Likelihood.of(law.shape(box.values(point)), lags, withBackground)
                .logLikelihood();
    }

    static SearchBox box(DecayLaw law, Lags lags) {
        return new SearchBox(law.parameters(), lags.earliestDays(), lags.endDays());
    }

    public double logLikelihood() {
        return likelihood.logLikelihood();
    }

    /** The parameter of the shape with this name, or NaN. */
    public double value(String name) {
        return IntStream.range(0, values.length)
                .filter(i -> law.parameters().get(i).name().equals(name))
                .mapToDouble(i -> values[i])
                .findFirst()
                .orElse(Double.NaN);
    }

    public DecayLaw.Shape shape() {
        return law.shape(values);
    }

    /** Per day and mainshock. */
    public double rate(double days) {
        return likelihood.amplitude() * shape().rate(days) + likelihood.background();
    }

    /** Whether this parameter of the shape rests on a bound of the search. */
    boolean onBound(int parameter) {
        SearchBox box = box(law, lags);
        double at = box.coordinates(values)[parameter];
        return at <= box.least()[parameter] + 1e-9 || at >= box.most()[parameter] - 1e-9;
    }

    /** Whether it is a shift of exactly zero, which is a law of its own and no failure. */
    private boolean zeroShift(int parameter) {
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

    public void requireDecay() {
        if (!decays()) {
            throw new NoEstimate("no decay: the rate cannot be told from a constant one");
        }
    }

    /** The amplitude, the shape's parameters and any background, by name, with Fisher errors. */
    public Map<String, Measured> parameters() {
        return FisherInformation.errors(this);
    }
}
