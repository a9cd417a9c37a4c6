package org.aftershock.estimate.temporal;

import java.util.Arrays;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.numeric.FisherScoring;
import org.aftershock.numeric.Matrices;

/**
 * The likelihood of Ogata's (1988) ETAS model in time alone, λ(t) = μ + Σ K·exp(α·m)·(t − tᵢ + c)^−p, where m is an earlier
 * event's magnitude less the mainshock's. With the law as an {@link OmoriMixture}, the history is one number for each
 * exponential. So one pass over the events, and not over their pairs, gives ln L, its gradient and the information.
 *
 * <p>The coordinates are the background's share of the targets, ln of the triggered share, ln c, α and p.
 */
final class TemporalLikelihood {
    private final double[] days;
    private final double[] excesses;
    private final LagWindow window;
    private final int firstTarget;
    private final OmoriMixture mixture;

    /** How much of each exponential is left at an event, of what there was at the event before. */
    private final double[][] decays;

    /** The parameters are μ, K, c, α and p. The information is the sum of the outer products of the targets' scores. */
    record Point(double[] parameters, FisherScoring.Evaluation evaluation) {}

    /** A triggered rate or count for K = 1, and its derivatives. */
    private record Triggered(double value, double byLogC, double byAlpha, double byP) {
        Triggered minus(Triggered other) {
            return new Triggered(value - other.value, byLogC - other.byLogC, byAlpha - other.byAlpha, byP - other.byP);
        }
    }

    /** The days ascend from the mainshock's 0, and none is after the window. Events before it only trigger. */
    TemporalLikelihood(double[] days, double[] excesses, LagWindow window) {
        this.days = days;
        this.excesses = excesses;
        this.window = window;
        firstTarget = (int) Arrays.stream(days)
                .filter(day -> day <= 0 || day < window.startDays())
                .count();
        mixture = OmoriMixture.upTo(window.endDays());
        decays = new double[days.length][];
        Arrays.setAll(decays, i -> mixture.leftAfter(i == 0 ? 0 : days[i] - days[i - 1]));
    }

    int targets() {
        return days.length - firstTarget;
    }

    /** The greatest ln L without triggering. */
    double ofConstantRate() {
        return targets() * (Math.log(meanRate()) - 1);
    }

    Point at(double[] x) {
        double c = Math.exp(x[2]);
        History history = new History(mixture.weights(c, x[4]), x[3]);
        for (int i = 0; i < firstTarget; i++) {
            history.add(i);
        }
        Triggered beforeWindow = history.countUntil(window.startDays());
        Triggered[] rates = new Triggered[targets()];
        for (int i = firstTarget; i < days.length; i++) {
            rates[i - firstTarget] = history.add(i);
        }
        Triggered count = history.countUntil(window.endDays()).minus(beforeWindow);
        double triggered = Math.exp(x[1]) * targets();
        double mu = x[0] * meanRate();
        double k = triggered / count.value;
        double value = -x[0] * targets() - triggered;
        double[] gradient = {-targets(), -triggered, 0, 0, 0};
        double[][] information = new double[x.length][x.length];
        for (Triggered rate : rates) {
            double lambda = mu + k * rate.value;
            double share = rate.value / count.value;
            double[] score = {
                meanRate() / lambda,
                k * rate.value / lambda,
                k * (rate.byLogC - share * count.byLogC) / lambda,
                k * (rate.byAlpha - share * count.byAlpha) / lambda,
                k * (rate.byP - share * count.byP) / lambda
            };
            value += Math.log(lambda);
            for (int j = 0; j < score.length; j++) {
                gradient[j] += score[j];
            }
            Matrices.addOuter(information, score, 1);
        }
        return new Point(
                new double[] {mu, k, c, x[3], x[4]}, new FisherScoring.Evaluation(value, gradient, information));
    }

    private double meanRate() {
        return targets() / (window.endDays() - window.startDays());
    }

    /** The events so far, as sums of their productivities exp(α·m). A moment is such a sum weighted by m: its derivative by α. */
    private final class History {
        private final OmoriMixture.Weights weights;
        private final double alpha;

        /** What each exponential has left of the events before the present day. */
        private final double[] sums;

        private final double[] moments;
        private int live;

        /** The events of the present day, which do not trigger each other. */
        private double newSum;

        private double newMoment;
        private double day;
        private Triggered rate = new Triggered(0, 0, 0, 0);

        /** All events, undecayed, and the same weighted by their days. */
        private double wholeSum;

        private double wholeMoment;
        private double sumByDays;
        private double momentByDays;

        History(OmoriMixture.Weights weights, double alpha) {
            this.weights = weights;
            this.alpha = alpha;
            sums = new double[weights.values().length];
            moments = new double[sums.length];
        }

        /** Moves on to the next event, and returns the rate at it from those strictly before it. */
        Triggered add(int event) {
            if (days[event] > day) {
                decay(decays[event]);
                day = days[event];
                rate = weighted(sums, moments, live);
            }
            double productivity = Math.exp(alpha * excesses[event]);
            double moment = productivity * excesses[event];
            newSum += productivity;
            newMoment += moment;
            wholeSum += productivity;
            wholeMoment += moment;
            sumByDays += productivity * day;
            momentByDays += moment * day;
            return rate;
        }

        /** The integral of the rate up to a day that no added event follows: what each exponential has lost, over its rate. */
        Triggered countUntil(double until) {
            double[] left = Arrays.copyOf(mixture.leftAfter(until - day), sums.length);
            double[] counts = new double[sums.length];
            double[] countMoments = new double[sums.length];
            counts[0] = wholeSum * until - sumByDays;
            countMoments[0] = wholeMoment * until - momentByDays;
            for (int q = 1; q < sums.length; q++) {
                counts[q] = (wholeSum - (sums[q] + newSum) * left[q]) / mixture.ratesPerDay()[q];
                countMoments[q] = (wholeMoment - (moments[q] + newMoment) * left[q]) / mixture.ratesPerDay()[q];
            }
            return weighted(counts, countMoments, counts.length);
        }

        private void decay(double[] left) {
            int lasting = Math.min(left.length, sums.length);
            for (int q = 0; q < lasting; q++) {
                sums[q] = (sums[q] + newSum) * left[q];
                moments[q] = (moments[q] + newMoment) * left[q];
            }
            Arrays.fill(sums, lasting, Math.max(live, lasting), 0);
            Arrays.fill(moments, lasting, Math.max(live, lasting), 0);
            live = lasting;
            newSum = 0;
            newMoment = 0;
        }

        private Triggered weighted(double[] terms, double[] termMoments, int count) {
            double[] plain = weights.values();
            double[] slopesByLogC = weights.byLogC();
            double[] slopesByP = weights.byP();
            double value = 0;
            double byLogC = 0;
            double byAlpha = 0;
            double byP = 0;
            for (int q = 0; q < count; q++) {
                value += plain[q] * terms[q];
                byLogC += slopesByLogC[q] * terms[q];
                byAlpha += plain[q] * termMoments[q];
                byP += slopesByP[q] * terms[q];
            }
            return new Triggered(value, byLogC, byAlpha, byP);
        }
    }
}
