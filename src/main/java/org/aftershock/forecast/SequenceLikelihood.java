package org.aftershock.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aftershock.law.OmoriUtsu;
import org.aftershock.numeric.Matrices;

/**
 * The likelihood of a sequence's times under ETAS with b = α = 1. Events from the least magnitude up come at the rate
 * μ + K·Σ f·10^(m − least)·(lag + c)^−p, summed over the earlier events. Each large event has a factor f of its own, and
 * for the others it is 1.
 */
final class SequenceLikelihood {
    /** Rates are multiplied so many at a time before their logarithm is taken. */
    private static final int PRODUCT = 8;

    private final SequenceSample sample;
    private final LagNodes nodes;

    /** For each node and target, the weight of the small events at that lag before it. */
    private final double[][] small;

    /** For each large event and target, the lower node about their lag, and the weights at it and at the next. */
    private final int[][] largeNodes;

    private final double[][] largeWeights;

    /** For each large event, and last for all small ones, the nodes' weights in the expected number of targets. */
    private final double[][] exposures;

    private final double recordedDays;

    /** The nodes' weights of the small events, by their age at the end. */
    private final double[] ages;

    /** @param factors one for each of the sample's large events */
    record Parameters(OmoriUtsu decay, double branching, double k, double[] factors, double backgroundPerDay) {}

    SequenceLikelihood(SequenceSample sample) {
        this.sample = sample;
        double[] days = sample.days();
        int[] targets = sample.targets();
        List<Integer> large = Arrays.stream(sample.large()).boxed().toList();
        nodes = LagNodes.upTo(sample.endDays() - days[0]);
        DoubleUnaryOperator recorded = sample.recordedDays();
        recordedDays = recorded.applyAsDouble(sample.endDays());
        exposures = new double[large.size() + 1][nodes.size()];
        ages = new double[nodes.size()];
        double[] smallWeights = new double[days.length];
        for (int i = 0; i < days.length; i++) {
            double time = days[i];
            int own = large.indexOf(i);
            nodes.addIntegral(
                    lag -> recorded.applyAsDouble(time + lag),
                    sample.weight(i),
                    exposures[own < 0 ? large.size() : own]);
            smallWeights[i] = own < 0 ? sample.weight(i) : 0;
            nodes.add(sample.endDays() - time, smallWeights[i], ages);
        }
        small = new double[nodes.size()][targets.length];
        largeNodes = new int[large.size()][targets.length];
        largeWeights = new double[large.size()][2 * targets.length];
        for (int j = 0; j < targets.length; j++) {
            double time = days[targets[j]];
            double[] weights = new double[nodes.size()];
            for (int i = 0; days[i] < time; i++) {
                nodes.add(time - days[i], smallWeights[i], weights);
            }
            for (int node = 0; node < weights.length; node++) {
                small[node][j] = weights[node];
            }
            for (int own = 0; own < large.size(); own++) {
                int event = large.get(own);
                if (days[event] < time) {
                    int node = nodes.below(time - days[event]);
                    Arrays.fill(weights, 0);
                    nodes.add(time - days[event], sample.weight(event), weights);
                    largeNodes[own][j] = node;
                    System.arraycopy(weights, node, largeWeights[own], 2 * j, 2);
                }
            }
        }
    }

    /** Its logarithm, without the terms that no parameter changes. */
    double at(Parameters at) {
        double[] law = new double[nodes.size()];
        double[] rates = new double[sample.targets().length];
        for (int node = 0; node < law.length; node++) {
            double rate = at.k * at.decay.rate(nodes.days()[node]);
            double[] weights = small[node];
            law[node] = rate;
            for (int j = 0; j < rates.length; j++) {
                rates[j] += rate * weights[j];
            }
        }
        double sum = -at.backgroundPerDay * recordedDays - Matrices.dot(law, exposures[at.factors.length]);
        for (int own = 0; own < at.factors.length; own++) {
            sum -= at.factors[own] * Matrices.dot(law, exposures[own]);
            for (int j = 0; j < rates.length; j++) {
                int node = largeNodes[own][j];
                rates[j] += at.factors[own]
                        * (largeWeights[own][2 * j] * law[node] + largeWeights[own][2 * j + 1] * law[node + 1]);
            }
        }
        for (int from = 0; from < rates.length; from += PRODUCT) {
            double product = 1;
            for (int j = from; j < Math.min(rates.length, from + PRODUCT); j++) {
                product *= rates[j] + at.backgroundPerDay;
            }
            sum += Math.log(product);
        }
        return sum;
    }

    /** The expected number of background events and of the sample's direct aftershocks, from its end to each of some lags after that. */
    double[] stillToCome(Parameters at, double[] lagsDays) {
        double[] counts =
                Arrays.stream(lagsDays).map(lag -> lag * at.backgroundPerDay).toArray();
        for (int node = 0; node < ages.length; node++) {
            if (ages[node] > 0) {
                add(at.k * ages[node], at.decay.after(nodes.days()[node]), lagsDays, counts);
            }
        }
        for (int own = 0; own < at.factors.length; own++) {
            int event = sample.large()[own];
            add(
                    at.k * at.factors[own] * sample.weight(event),
                    at.decay.after(sample.endDays() - sample.days()[event]),
                    lagsDays,
                    counts);
        }
        return counts;
    }

    private static void add(double productivity, OmoriUtsu decay, double[] lagsDays, double[] counts) {
        DoubleUnaryOperator integral = decay.integralFrom(0);
        Arrays.setAll(counts, k -> counts[k] + productivity * integral.applyAsDouble(lagsDays[k]));
    }
}
