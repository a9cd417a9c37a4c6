package org.aftershock.estimate.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.aftershock.catalog.Rows;
import org.aftershock.estimate.law.DecayLaw;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Measured;

/**
 * Standard errors from the inverse of the expected Fisher information ∫ n(t)·∂λ·∂λ/λ dt (Ogata 1983). Here λ is the
 * rate at lag t, ∂λ its gradient in the parameters, and n(t) the number of mainshocks still observed. A parameter on a
 * bound is held fixed and gets no error.
 */
final class FisherInformation {
    private static final double STEP = 1e-5;

    private FisherInformation() {}

    static Map<String, Measured> errors(LawFit fit) {
        int[] free = Rows.where(fit.values().length, i -> !fit.onBound(i));
        double[][] covariance = Matrices.inverse(information(fit, free));
        Map<String, Measured> all = new LinkedHashMap<>();
        double amplitude = fit.likelihood().amplitude();
        all.put(fit.law().amplitude(), Measured.logNormal(amplitude, amplitude * Math.sqrt(covariance[0][0])));
        for (int i = 0; i < fit.values().length; i++) {
            int at = 1 + Arrays.binarySearch(free, i);
            double error = at > 0 ? Math.sqrt(covariance[at][at]) : Double.NaN;
            all.put(fit.law().parameters().get(i).name(), measured(fit, i, error));
        }
        if (fit.withBackground()) {
            double background = fit.likelihood().background();
            double error = background > 0 ? Math.sqrt(covariance[free.length + 1][free.length + 1]) : Double.NaN;
            all.put("B", Measured.normal(background, error).within(0, Double.POSITIVE_INFINITY));
        }
        return all;
    }

    /** The error is that of the search coordinate, and the interval is symmetric in that coordinate. */
    private static Measured measured(LawFit fit, int i, double error) {
        double value = fit.values()[i];
        double earliest = fit.lags().earliestDays();
        return switch (fit.law().parameters().get(i).kind()) {
            case EXPONENT -> Measured.normal(value, error);
            case SCALE -> Measured.logNormal(value, value * error);
            case SHIFT -> {
                Measured sum = Measured.logNormal(value + earliest, (value + earliest) * error);
                yield new Measured(value, sum.stdError(), Math.max(0, sum.low() - earliest), sum.high() - earliest);
            }
        };
    }

    private static double[][] information(LawFit fit, int[] free) {
        Lags lags = fit.lags();
        SearchBox box = LawFit.box(fit.law(), lags);
        DecayLaw.Shape shape = fit.shape();
        DecayLaw.Shape[] nudged = Arrays.stream(free)
                .mapToObj(i -> {
                    double[] point = box.coordinates(fit.values());
                    point[i] += STEP;
                    return fit.law().shape(box.values(point));
                })
                .toArray(DecayLaw.Shape[]::new);
        double background = fit.likelihood().background();
        int size = 1 + free.length + (background > 0 ? 1 : 0);
        double[][] information = new double[size][size];
        Lags nodes = lags.quadrature();
        for (int i = 0; i < nodes.days().length; i++) {
            double logShape = shape.logRate(nodes.days()[i]);
            double decay = fit.likelihood().amplitude() * Math.exp(logShape);
            if (decay + background > 0) {
                double[] slopes = new double[size];
                Arrays.fill(slopes, 1);
                slopes[0] = decay;
                for (int k = 0; k < free.length; k++) {
                    slopes[k + 1] = decay * (nudged[k].logRate(nodes.days()[i]) - logShape) / STEP;
                }
                Matrices.addOuter(information, slopes, nodes.weights()[i] / (decay + background));
            }
        }
        return information;
    }
}
