package org.aftershock.estimate.temporal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.model.TimeKernel;
import org.apache.commons.math3.special.Gamma;

/**
 * The likelihood of Ogata's (1988) ETAS model in time alone, λ(t) = μ + Σ K·exp(α·m)·(t − tᵢ + c)^−p, where m is an earlier
 * event's magnitude less the mainshock's. The power law is written as a mixture of exponentials, to nine digits, so an
 * evaluation costs a fixed amount per event and not per pair.
 */
final class TemporalLikelihood {
    static final double LEAST_C_DAYS = 1e-7;
    private static final double STEP = 0.35;

    private final double[] days;
    private final double[] excesses;
    private final LagWindow window;
    private final double[] ratesPerDay;

    /** How much of each exponential is left at an event, of what there was at the event before. */
    private final double[][] decays;

    /** The days ascend, and none is after the window. Events before it only trigger. */
    TemporalLikelihood(double[] days, double[] excesses, LagWindow window) {
        this.days = days;
        this.excesses = excesses;
        this.window = window;
        double slowest = 1e-9 / window.endDays();
        int count = 2 + (int) (Math.log(40 / LEAST_C_DAYS / slowest) / STEP);
        ratesPerDay = IntStream.range(0, count)
                .mapToDouble(q -> q == 0 ? 0 : slowest * Math.exp(STEP * (q - 1)))
                .toArray();
        decays = new double[days.length][];
        for (int i = 1; i < days.length; i++) {
            double pause = days[i] - days[i - 1];
            decays[i] = Arrays.stream(ratesPerDay)
                    .takeWhile(rate -> rate * pause < 40)
                    .map(rate -> Math.exp(-rate * pause))
                    .toArray();
        }
    }

    int targets() {
        return (int) Arrays.stream(days).filter(this::isTarget).count();
    }

    double at(double mu, double k, double c, double alpha, double p) {
        double scale = STEP / Gamma.gamma(p);
        // The first exponential stands for all that are too slow to decay within the sequence.
        double[] weights = Arrays.stream(ratesPerDay)
                .map(rate -> scale
                        * (rate == 0
                                ? Math.pow(ratesPerDay[1], p) / Math.expm1(p * STEP)
                                : Math.pow(rate, p) * Math.exp(-rate * c)))
                .toArray();
        double[] state = new double[weights.length];
        double sum = -mu * (window.endDays() - window.startDays());
        double triggered = 0;
        double pending = 0;
        int live = 0;
        for (int i = 0; i < days.length; i++) {
            if (i > 0 && days[i] > days[i - 1]) {
                double[] decay = decays[i];
                triggered = 0;
                for (int q = 0; q < decay.length; q++) {
                    state[q] = (state[q] + pending) * decay[q];
                    triggered += weights[q] * state[q];
                }
                Arrays.fill(state, decay.length, Math.max(live, decay.length), 0);
                live = decay.length;
                pending = 0;
            }
            double productivity = k * Math.exp(alpha * excesses[i]);
            pending += productivity;
            sum += (isTarget(days[i]) ? Math.log(mu + triggered) : 0) - productivity * observed(days[i], c, p);
        }
        return sum;
    }

    /** The number of targets that K = 1 would trigger. */
    double triggeredPerK(double c, double alpha, double p) {
        return IntStream.range(0, days.length)
                .mapToDouble(i -> Math.exp(alpha * excesses[i]) * observed(days[i], c, p))
                .sum();
    }

    private boolean isTarget(double day) {
        return day > 0 && day >= window.startDays();
    }

    /** The integral of an event's Omori-Utsu law over the window. */
    private double observed(double day, double c, double p) {
        double from = Math.max(0, window.startDays() - day);
        return new TimeKernel(from + c, p, 0).untaperedIntegral(window.endDays() - day - from);
    }
}
