package org.aftershock.estimate.shrinkage;

import static org.aftershock.estimate.shrinkage.NormalPrior.LOG_B;
import static org.aftershock.estimate.shrinkage.NormalPrior.LOG_C;
import static org.aftershock.estimate.shrinkage.NormalPrior.LOG_RATE;
import static org.aftershock.estimate.shrinkage.NormalPrior.P;
import static org.aftershock.estimate.shrinkage.NormalPrior.SIZE;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.law.OmoriUtsu;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Measured;
import org.aftershock.numeric.Vectors;

/**
 * The posterior of the rate K·(t + c)^−p + B, given counts in steps of lag, as a normal law about its mode. Aftershocks have
 * aftershocks, so the counts scatter more than Poisson's; the likelihood is divided by Pearson's measure of that, the dispersion.
 *
 * @param mode in the order of {@link NormalPrior}
 * @param decaying how many of the aftershocks the decay explains
 */
record DecayPosterior(double[] mode, double[] variances, double dispersion, double decaying) {
    private static final int MOST_ITERATIONS = 60;

    /** The search ends within about 0.05 errors of the mode. */
    private static final double LEAST_GAIN = 2e-3;

    private static final double[] LONGEST_STEPS = {1.5, 1.5, 0.3, 2};
    private static final double NUDGE = 1e-5;

    /** Steps are joined until they expect so many aftershocks, since Pearson's terms are wild below that. */
    private static final double LEAST_EXPECTED = 3;

    /** The dispersion is drawn towards 1 as if by so many steps more. */
    private static final double POISSON_STEPS = 2;

    /** The degrees of freedom that the fit takes from the steps. */
    private static final int SHAPE_PARAMETERS = 3;

    private static final int ROUNDS = 2;

    /** The log-posterior at a point, with its gradient and Fisher's information. */
    private record Evaluation(
            double value, double[] gradient, double[][] information, double[] expected, double decaying) {}

    /** The steps follow one another without a gap. */
    static DecayPosterior of(List<RateStep> steps, NormalPrior prior, double[] start) {
        DecayPosterior found = at(steps, prior, start, 1);
        for (int round = 0; round < ROUNDS && found.dispersion > 1; round++) {
            found = at(steps, prior, found.mode, found.dispersion);
        }
        return found;
    }

    /** A start from which the decay explains all the counts. */
    static double[] start(List<RateStep> steps, NormalPrior prior) {
        double[] start = prior.means().clone();
        double count = Vectors.sum(steps, RateStep::count);
        start[LOG_RATE] += Math.log(Math.max(1, count) / evaluate(steps, prior, start, 1).decaying);
        return start;
    }

    /** Fisher scoring for an assumed dispersion. The result holds the dispersion that its residuals show. */
    static DecayPosterior at(List<RateStep> steps, NormalPrior prior, double[] start, double dispersion) {
        double[] point = start;
        Evaluation best = evaluate(steps, prior, point, dispersion);
        double[][] covariance = Matrices.inverse(best.information);
        double damping = 1;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] move = Matrices.times(covariance, best.gradient);
            if (!(Matrices.dot(move, best.gradient) > LEAST_GAIN)) {
                break;
            }
            double share = 1;
            for (int k = 0; k < SIZE; k++) {
                share = Math.min(share, LONGEST_STEPS[k] / Math.abs(move[k]));
            }
            double[] trial = point.clone();
            for (int k = 0; k < SIZE; k++) {
                trial[k] += damping * share * move[k];
            }
            Evaluation found = evaluate(steps, prior, trial, dispersion);
            if (found.value > best.value) {
                point = trial;
                best = found;
                covariance = Matrices.inverse(best.information);
                damping = Math.min(1, 2 * damping);
            } else {
                damping /= 3;
            }
        }
        double[][] last = covariance;
        return new DecayPosterior(
                point, Vectors.of(SIZE, k -> last[k][k]), dispersion(steps, best.expected), best.decaying);
    }

    /** The value with its 95% interval. */
    Measured of(int parameter) {
        return Measured.normal(mode[parameter], Math.sqrt(variances[parameter]));
    }

    private static Evaluation evaluate(List<RateStep> steps, NormalPrior prior, double[] point, double dispersion) {

        double background = Math.exp(point[LOG_B]);
        OmoriUtsu law = new OmoriUtsu(Math.exp(point[LOG_C]), point[P]);
        double k = Math.exp(point[LOG_RATE]) / law.rate(1);
        double kByP = Math.log1p(law.cDays());
        double kByLogC = law.p() * law.cDays() / (1 + law.cDays());
        double first = steps.get(0).lowDays();
        DoubleUnaryOperator integral = law.integralFrom(first);
        DoubleUnaryOperator steeper = new OmoriUtsu(law.cDays(), law.p() + NUDGE).integralFrom(first);
        double[] gradient = new double[SIZE];
        double[][] information = new double[SIZE][SIZE];
        double[] expected = new double[steps.size()];
        double[] slopes = new double[SIZE];
        double value = 0;
        double decaying = 0;
        double before = 0;
        double steeperBefore = 0;
        double rateBefore = law.rate(first);
        for (int j = 0; j < expected.length; j++) {
            RateStep step = steps.get(j);
            double scale = k * step.exposureDays() / (step.highDays() - step.lowDays());
            double upTo = integral.applyAsDouble(step.highDays());
            double steeperUpTo = steeper.applyAsDouble(step.highDays());
            double rate = law.rate(step.highDays());
            slopes[LOG_RATE] = scale * Math.max(0, upTo - before);
            slopes[LOG_C] = scale * law.cDays() * (rate - rateBefore) + kByLogC * slopes[LOG_RATE];
            slopes[P] = scale * ((steeperUpTo - upTo) - (steeperBefore - before)) / NUDGE + kByP * slopes[LOG_RATE];
            slopes[LOG_B] = background * step.exposureDays();
            expected[j] = slopes[LOG_RATE] + slopes[LOG_B];
            decaying += slopes[LOG_RATE];
            value += ((step.count() > 0 ? step.count() * Math.log(expected[j]) : 0) - expected[j]) / dispersion;
            for (int a = 0; a < SIZE; a++) {
                gradient[a] += (step.count() / expected[j] - 1) * slopes[a] / dispersion;
            }
            Matrices.addOuter(information, slopes, 1 / (expected[j] * dispersion));
            before = upTo;
            steeperBefore = steeperUpTo;
            rateBefore = rate;
        }
        for (int a = 0; a < SIZE; a++) {
            double precision = 1 / (prior.spreads()[a] * prior.spreads()[a]);
            double offset = point[a] - prior.means()[a];
            value -= precision * offset * offset / 2;
            gradient[a] -= precision * offset;
            information[a][a] += precision;
        }
        return new Evaluation(value, gradient, information, expected, decaying);
    }

    private static double dispersion(List<RateStep> steps, double[] expected) {
        double misfit = 0;
        int terms = 0;
        double count = 0;
        double mean = 0;
        for (int j = 0; j < expected.length; j++) {
            count += steps.get(j).count();
            mean += expected[j];
            if (mean >= LEAST_EXPECTED || j == expected.length - 1) {
                misfit += (count - mean) * (count - mean) / Math.max(LEAST_EXPECTED, mean);
                terms++;
                count = 0;
                mean = 0;
            }
        }
        return Math.max(1, (misfit + POISSON_STEPS) / (Math.max(1, terms - SHAPE_PARAMETERS) + POISSON_STEPS));
    }
}
