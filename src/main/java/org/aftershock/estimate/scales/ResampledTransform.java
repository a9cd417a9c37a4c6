package org.aftershock.estimate.scales;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.estimate.sample.Bootstrap;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Vectors;

/**
 * How a {@link Transform} varies when whole sequences are resampled. Aftershocks cluster, so its coefficients stray from a
 * power law by far more than their Poisson errors. A change of their common level is no such straying, and is taken out.
 */
final class ResampledTransform {
    private final Transform transform;

    /** By resample and scale: the change of the coefficient, as a share of it. */
    private final List<double[]> changes;

    ResampledTransform(Transform transform, GroupedHistogram groups, Bootstrap bootstrap) {
        this.transform = transform;
        List<RateStep> whole = groups.whole().steps(1);
        double[][] perRate = IntStream.range(0, transform.scalesDays.length)
                .mapToObj(k -> Vectors.of(
                        whole,
                        step -> transform.kernel(k, step.centreDays())
                                * (step.highDays() - step.lowDays())
                                / transform.coefficient(k)))
                .toArray(double[][]::new);
        changes = bootstrap.each(copies -> {
            // A resample that ends sooner lacks the last steps.
            List<RateStep> steps = groups.sum(group -> copies[group]).steps(1);
            return Matrices.times(
                    perRate,
                    Vectors.of(
                            whole.size(),
                            i -> i < steps.size()
                                    ? steps.get(i).rate() - whole.get(i).rate()
                                    : 0));
        });
    }

    /** The farthest that ln C lies from a range's line, in errors. An error is the larger of the Poisson and the resampled one. */
    double misfit(ScalingRange range) {
        int count = range.last() - range.first() + 1;
        double[] offsets =
                Vectors.of(count, k -> Math.log(transform.scalesDays[range.first() + k]) - range.meanLogScale());
        double[] variances = new double[count];
        for (double[] change : changes) {
            double[] own = Arrays.copyOfRange(change, range.first(), range.last() + 1);
            double level = Matrices.dot(range.shares(), own);
            double slope = Matrices.dot(range.levers(), own);
            Arrays.setAll(
                    variances, k -> variances[k] + Math.pow(own[k] - level - slope * offsets[k], 2) / changes.size());
        }
        return IntStream.rangeClosed(range.first(), range.last())
                .mapToDouble(k -> Math.abs(Math.log(transform.coefficient(k) / range.fitted(transform.scalesDays[k])))
                        / Math.max(ScalingRange.uncertainty(transform, k), Math.sqrt(variances[k - range.first()])))
                .max()
                .orElseThrow();
    }
}
