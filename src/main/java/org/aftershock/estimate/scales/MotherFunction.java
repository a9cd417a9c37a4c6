package org.aftershock.estimate.scales;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aftershock.numeric.Brent;

/**
 * The wavelet-like kernel of the scaling function analysis (Ouillon, Ribeiro and Sornette, eqs. A4–A7): Ψ(x) =
 * x^(nD+1)·P(x)·exp(−5x²), scaled to a greatest value of 1. The order nD sets how fast it vanishes at 0, and ∫x^j·Ψ = 0
 * for j ≤ nB removes a polynomial background of degree nB. P is therefore the orthogonal polynomial of degree nB + 1
 * for the weight x^(nD+1)·exp(−5x²). Stieltjes' recurrence finds it stably, where the paper's linear system of moments
 * loses all its digits at high orders.
 */
public final class MotherFunction {
    private static final double A = 5;
    private static final double LOG_STEP = 0.01;
    private static final double FARTHEST = 6;

    private final Orders orders;
    private final double[] centres;
    private final double[] couplings;
    private double norm = 1;

    public MotherFunction(Orders orders) {
        this.orders = orders;
        centres = new double[orders.nB() + 1];
        couplings = new double[orders.nB() + 1];
        double[] nodes = nodes();
        double lastSquare = 1;
        for (int degree = 0; degree < centres.length; degree++) {
            double square = 0;
            double moment = 0;
            for (double x : nodes) {
                double term = x * weight(x) * Math.pow(polynomial(degree, x), 2);
                square += term;
                moment += term * x;
            }
            centres[degree] = moment / square;
            couplings[degree] = square / lastSquare;
            lastSquare = square;
        }
        double near = Arrays.stream(nodes)
                .boxed()
                .max(Comparator.comparingDouble(x -> Math.abs(at(x))))
                .orElseThrow();
        norm = 1
                / at(new Brent(1e-10, 1e-14)
                        .maximum(x -> Math.abs(at(x)), near * (1 - 2 * LOG_STEP), near * (1 + 2 * LOG_STEP), near));
    }

    /** Even in ln x, where the trapezoid rule is exact to rounding. */
    private static double[] nodes() {
        return DoubleStream.iterate(-25, log -> log < Math.log(FARTHEST), log -> log + LOG_STEP)
                .map(Math::exp)
                .toArray();
    }

    private double weight(double x) {
        double power = x;
        for (int k = 0; k < orders.nD(); k++) {
            power *= x;
        }
        return power * Math.exp(-A * x * x);
    }

    private double polynomial(int degree, double x) {
        double previous = 0;
        double current = 1;
        for (int k = 0; k < degree; k++) {
            double next = (x - centres[k]) * current - couplings[k] * previous;
            previous = current;
            current = next;
        }
        return current;
    }

    public double at(double x) {
        return x >= FARTHEST ? 0 : norm * weight(x) * polynomial(centres.length, x);
    }

    Orders orders() {
        return orders;
    }

    /** The x beyond which |Ψ| stays under 0.001. A scale can be used if this many of it fit into the follow-up. */
    double reach() {
        return DoubleStream.iterate(FARTHEST, x -> x - 0.01)
                .filter(x -> Math.abs(at(x)) >= 1e-3)
                .findFirst()
                .orElseThrow();
    }

    /** The x at which |Ψ| first reaches a half. Lags under this many of a scale weigh little in its coefficient. */
    double onset() {
        return Arrays.stream(nodes())
                .filter(x -> Math.abs(at(x)) >= 0.5)
                .findFirst()
                .orElseThrow();
    }

    /** The sign of the coefficients of any decaying power law, which is that of Ψ just after 0. */
    double signOfDecay() {
        return Math.signum(norm * polynomial(centres.length, 0));
    }

    public List<MotherPoint> curve(String selection, String estimator) {
        double reach = reach();
        return IntStream.rangeClosed(0, 100)
                .mapToObj(k ->
                        new MotherPoint(selection, estimator, orders.model(), reach * k / 100, at(reach * k / 100)))
                .toList();
    }
}
