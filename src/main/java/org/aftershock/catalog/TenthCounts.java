package org.aftershock.catalog;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Vectors;

/**
 * Magnitudes counted in tenths. Bin k holds those from k/10 up to the next tenth, so Gutenberg-Richter counts are geometric.
 * The thresholds here and in {@link CompletenessSteps} are not fitted one by one; {@code CompletenessStudy} tests them together.
 */
public record TenthCounts(double[] counts) implements Serializable {
    static final int LOWEST = -50;
    static final int BINS = 160;
    public static final TenthCounts EMPTY = new TenthCounts(new double[BINS]);

    /** A b that rises by less than this share over the next half unit is stable, however many events there are. */
    private static final double B_TOLERANCE = 0.04;

    private static final int HALF_UNIT = 5;
    private static final int ROLL_OFF = 2;
    private static final int FEWEST_TO_TEST = 50;
    private static final int FEWEST_TO_TRUST_AN_EDGE = 500;

    /** A cut leaves next to nothing under its edge, as a share of the events above. A roll-off leaves more. */
    private static final double MOST_UNDER_A_CUT = 0.02;

    /** The Poisson variance of a count less the mean of its two neighbours is 1 + 1/4 + 1/4 times their mean. */
    private static final double CHANCE_VARIANCE = 1.5;

    /** The square of 5.5%. Even smooth counts stray a little from their neighbours' mean: by 2.7% where b is 1. */
    private static final double ALLOWED_STRAY_SQUARED = 0.003;

    /** Four times what chance gives in ten bins. However large the counts, it takes strays of twice the allowed one. */
    private static final double RAGGED_MISFIT = 40;

    static int binOf(double magnitude) {
        return Math.max(0, Math.min(BINS - 1, (int) Math.floor(10 * magnitude + 1e-6) - LOWEST));
    }

    public static TenthCounts of(double[] magnitudes) {
        double[] counts = new double[BINS];
        Arrays.stream(magnitudes).forEach(magnitude -> counts[binOf(magnitude)]++);
        return new TenthCounts(counts);
    }

    public TenthCounts plus(TenthCounts other) {
        return new TenthCounts(Matrices.sum(counts, other.counts));
    }

    /** The events from the tenth of this magnitude up. */
    public double countFrom(double magnitude) {
        return from(binOf(magnitude));
    }

    /**
     * A supposed completeness, raised if these counts contradict it: to where b stops rising, but no farther than the roll-off can
     * reach past the fullest tenth. Beyond that, a b that rises shows a lack of large events.
     */
    public double completenessFrom(double supposed) {
        int least = binOf(supposed + 0.099);
        double stable = Math.min(stableFrom(least), (Math.max(least, fullest()) + ROLL_OFF + LOWEST) / 10.0);
        return binOf(stable) > least ? stable : supposed;
    }

    double from(int bin) {
        return Arrays.stream(counts, Math.min(bin, BINS), BINS).sum();
    }

    /** The magnitude under which a share of the events lie, with each bin spread evenly. */
    double quantile(double share) {
        double left = share * from(0);
        int bin = 0;
        for (; bin < BINS - 1 && left >= counts[bin]; bin++) {
            left -= counts[bin];
        }
        return (bin + LOWEST + (counts[bin] > 0 ? left / counts[bin] : 0)) / 10;
    }

    /** The lowest tenth, from a little above the fullest bin, at which b is stable. */
    double completeness() {
        return stableFrom(abovePeak());
    }

    /** The first bin past the roll-off. A catalog that was cut while complete keeps its edge. */
    int abovePeak() {
        TenthCounts smooth = smoothed();
        boolean ragged = isRagged(smooth.fullest());
        int fullest = (ragged ? smooth : this).fullest();
        int edge = IntStream.range(0, BINS)
                .filter(bin -> counts[bin] > counts[fullest()] / 2)
                .findFirst()
                .orElse(fullest);
        boolean cut = from(0) - from(edge) < MOST_UNDER_A_CUT * from(edge)
                && fullest() - edge <= 1
                && from(edge) >= FEWEST_TO_TRUST_AN_EDGE;
        return ragged ? fullest + (cut ? 0 : 1) : cut ? edge : Math.min(fullest + 2, smooth.fullest() + 1);
    }

    /** Counts that a habit of rounding or a conversion of scales has made ragged are smoothed first. */
    double stableFrom(int least) {
        TenthCounts used = isRagged(least + 2) ? smoothed() : this;
        int bin = least;
        while (used.from(bin + 1) >= FEWEST_TO_TEST && !used.isStable(bin)) {
            bin++;
        }
        return (bin + LOWEST) / 10.0;
    }

    /** Missed events lower b, so the test is one-sided: b must not rise over the next half unit. */
    private boolean isStable(int bin) {
        double b = b(bin);
        double above = IntStream.rangeClosed(bin + 1, bin + HALF_UNIT)
                .filter(k -> from(k + 1) > 0)
                .mapToDouble(this::b)
                .average()
                .orElse(b);
        // The relative error of the difference between b of all these events and b of those from the half unit's middle
        // up.
        double error = Math.sqrt(1 / Math.max(1, from(bin + 3)) - 1 / from(bin));
        return above - b <= b * Math.max(B_TOLERANCE, 2 * error);
    }

    private double b(int bin) {
        double excess = IntStream.range(bin, BINS)
                        .mapToDouble(k -> (k - bin) * counts[k])
                        .sum()
                / from(bin);
        return GutenbergRichter.likeliestB(excess / 10, 0.1);
    }

    private int fullest() {
        return IntStream.range(0, BINS)
                .reduce((best, bin) -> counts[bin] > counts[best] ? bin : best)
                .orElseThrow();
    }

    /** The mean over half a unit, which leaves a Gutenberg-Richter law as it is and removes spikes at half units. */
    private TenthCounts smoothed() {
        IntToDoubleFunction around = bin -> Arrays.stream(counts, Math.max(0, bin - 2), Math.min(BINS, bin + 3))
                .sum();
        return new TenthCounts(Vectors.of(BINS, bin -> around.applyAsDouble(bin) / HALF_UNIT));
    }

    /** Whether the ten bins above the peak stray from their neighbours by a tenth, and by far more than chance. */
    private boolean isRagged(int peak) {
        double misfit = 0;
        for (int bin = Math.max(1, peak); bin < Math.min(BINS - 1, peak + 10); bin++) {
            double between = (counts[bin - 1] + counts[bin + 1]) / 2;
            double mean = (counts[bin] + 2 * between) / 3;
            misfit += Math.pow(counts[bin] - between, 2)
                    / (1 + CHANCE_VARIANCE * mean + ALLOWED_STRAY_SQUARED * mean * mean);
        }
        return misfit > RAGGED_MISFIT;
    }
}
