package org.aftershock.etas.likelihood;

import static org.aftershock.law.GutenbergRichter.LN_10;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.KernelGrid;
import org.aftershock.etas.kernel.KernelTables;
import org.aftershock.etas.kernel.OctaveBins;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.model.TimeKernel;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.special.Gamma;

/**
 * The intensity integrated over the plane, at every event. A power law is a mixture of exponentials,
 * (s + c)^−p = ∫ x^(p−1)·exp(−x·(s + c)) dx / Γ(p), and the trapezoidal rule in ln x needs some forty of them. The whole
 * past is then one number for each exponential, which is carried from event to event and from slice to slice.
 */
public final class TemporalIntensity implements Serializable {
    private static final double STEP = 0.7;

    private final KernelGrid grid;
    private final ParameterVector point;
    private final double[] ratesPerDay;

    /** By bin of magnitude and exponential. */
    private final double[][] amplitudes;

    /** The tables must be those of a model without gaps. */
    public TemporalIntensity(KernelTables tables) {
        grid = tables.grid();
        point = tables.point();
        double slowest = 1e-3 / OctaveBins.LAGS.edge(grid.lags());
        int count = 2 + (int) (Math.log(40 / point.get(EtasParameter.C) / slowest) / STEP);
        double[] x = Vectors.of(count, q -> q == 0 ? 0 : slowest * Math.exp(STEP * (q - 1)));
        ratesPerDay = Vectors.map(x, rate -> rate + 1 / point.get(EtasParameter.TAU));
        amplitudes = new double[grid.magnitudes()][count];
        for (int bin = 0; bin < amplitudes.length; bin++) {
            TimeKernel kernel = point.time(grid.excesses()[bin]);
            double p = Math.max(1e-3, kernel.p());
            double scale = tables.rate(bin, 0) / kernel.shape(OctaveBins.LAGS.centre(0)) * STEP / Gamma.gamma(p);
            // The first stands for all that are too slow to decay within the catalog.
            Arrays.setAll(
                    amplitudes[bin],
                    q -> scale
                            * (q == 0
                                    ? Math.pow(slowest, p) / Math.expm1(p * STEP)
                                    : Math.pow(x[q], p) * Math.exp(-x[q] * kernel.cDays())));
        }
    }

    /** The state before any event. */
    public double[] start() {
        return new double[ratesPerDay.length];
    }

    /**
     * Carries a state from one time, through the events, to another.
     *
     * @param visitor takes each event's row and its intensity per day
     */
    public double[] sweep(double[] before, long from, Events events, long to, ObjDoubleConsumer<Integer> visitor) {
        double[] state = before.clone();
        double perDay = point.get(EtasParameter.MU_PER_DAY);
        double growth = LN_10 * point.get(EtasParameter.ALPHA);
        long now = from;
        double intensity = perDay + decay(state, 0);
        for (int i = 0; i < events.size(); i++) {
            if (events.times()[i] > now) {
                intensity = perDay + decay(state, Time.days(events.times()[i] - now));
                now = events.times()[i];
            }
            visitor.accept(i, intensity);
            int bin = grid.binOf(events.magnitudes()[i]);
            double factor = Math.exp(growth * (events.magnitudes()[i] - grid.minMagnitude() - grid.excesses()[bin]));
            for (int q = 0; q < state.length; q++) {
                state[q] += factor * amplitudes[bin][q];
            }
        }
        decay(state, Time.days(to - now));
        return state;
    }

    /** Lets so many days pass, and returns the sum. */
    public double decay(double[] state, double days) {
        double sum = 0;
        for (int q = 0; q < state.length; q++) {
            double exponent = ratesPerDay[q] * days;
            state[q] *=
                    exponent < 1e-4 ? 1 - exponent + exponent * exponent / 2 : exponent > 40 ? 0 : Math.exp(-exponent);
            sum += state[q];
        }
        return sum;
    }
}
