package org.aftershock.estimate.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.table.EstimateKey;
import org.aftershock.law.OmoriUtsu;
import org.aftershock.numeric.Vectors;

/**
 * How well a window of lags can determine c and p, if the lags follow a known Omori-Utsu law (Holschneider et al. 2012,
 * section 2.5).
 */
final class Resolution {
    private static final int MAP_STEPS = 20;

    private final double c;
    private final double p;
    private final Lags ideal;

    /** Only the start and the follow-ups of the lags are read. */
    Resolution(double c, double p, Lags window) {
        this.c = c;
        this.p = p;
        Lags nodes = window.quadrature();
        double[] weights = new double[nodes.days().length];
        Arrays.setAll(weights, i -> nodes.weights()[i] * new OmoriUtsu(c, p).rate(nodes.days()[i]));
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, i -> weights[i] / total);
        ideal = new Lags(window.startDays(), nodes.days(), weights, window.endsDays(), window.ended());
    }

    /** For one sequence, with times in units of c. */
    static Resolution ofWindow(double p, double start, double end) {
        return new Resolution(1, p, Lags.exact(new double[] {Math.max(start, 1)}, new double[] {1}, start, end));
    }

    /** Eq. 27: the mean log-likelihood that the other law loses on one lag from this one. */
    double divergence(double otherC, double otherP) {
        return Math.max(
                0,
                Posterior.logDensity(ideal, c).applyAsDouble(p)
                        - Posterior.logDensity(ideal, otherC).applyAsDouble(otherP));
    }

    /** Δc/c and Δp from one aftershock. The Hessian of the divergence is the covariance of the two scores. */
    double[] errors() {
        double[] ofC = centred(days -> -p * c / (days + c));
        double[] ofP = centred(days -> -Math.log(days + c));
        double cc = mean(i -> ofC[i] * ofC[i]);
        double pp = mean(i -> ofP[i] * ofP[i]);
        double cp = mean(i -> ofC[i] * ofP[i]);
        double determinant = cc * pp - cp * cp;
        return new double[] {Math.sqrt(pp / determinant), Math.sqrt(cc / determinant)};
    }

    private double[] centred(DoubleUnaryOperator score) {
        double mean = mean(i -> score.applyAsDouble(ideal.days()[i]));
        return Vectors.map(ideal.days(), days -> score.applyAsDouble(days) - mean);
    }

    private double mean(IntToDoubleFunction value) {
        return Vectors.sum(ideal.days().length, i -> ideal.weights()[i] * value.applyAsDouble(i));
    }

    /** The maps of the paper's Figs. 3 and 4. */
    List<Record> maps(EstimateKey key) {
        List<Record> rows = new ArrayList<>();
        for (double decades : Posterior.even(-2, 2, MAP_STEPS)) {
            for (double otherP : Posterior.even(p / 2, 3 * p / 2, MAP_STEPS)) {
                double otherC = c * Math.pow(10, decades);
                rows.add(new Divergence(
                        key.selection(), key.binLow(), key.estimator(), otherC, otherP, divergence(otherC, otherP)));
            }
        }
        for (int start = -2; start <= 2; start++) {
            for (int end = Math.max(1, start + 1); end <= 6; end++) {
                double[] errors =
                        ofWindow(p, Math.pow(10, start), Math.pow(10, end)).errors();
                rows.add(new WindowResolution(
                        key.selection(),
                        key.binLow(),
                        key.estimator(),
                        Math.pow(10, start),
                        Math.pow(10, end),
                        TableValues.finite(errors[0]),
                        TableValues.finite(errors[1])));
            }
        }
        return rows;
    }
}
