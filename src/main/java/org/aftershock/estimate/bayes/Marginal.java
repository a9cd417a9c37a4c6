package org.aftershock.estimate.bayes;

import java.util.stream.IntStream;
import org.aftershock.numeric.Measured;
import org.aftershock.numeric.Vectors;

/** The marginal posterior of one parameter, as the probability between successive edges of a grid. */
record Marginal(double[] edges, double[] probabilities) {
    double density(int i) {
        return probabilities[i] / (edges[i + 1] - edges[i]);
    }

    double centre(int i) {
        return (edges[i] + edges[i + 1]) / 2;
    }

    double quantile(double share) {
        int i = 0;
        double left = share;
        while (i < probabilities.length - 1 && left > probabilities[i]) {
            left -= probabilities[i++];
        }
        return edges[i] + left / density(i);
    }

    /** The median, the standard deviation and the central 95%. */
    Measured summary() {
        double mean = Vectors.sum(probabilities.length, i -> probabilities[i] * centre(i));
        double variance = Vectors.sum(probabilities.length, i -> probabilities[i] * Math.pow(centre(i) - mean, 2));
        return new Measured(quantile(0.5), Math.sqrt(variance), quantile(0.025), quantile(0.975));
    }

    /** Whether the grid reaches this bound of the prior with over a tenth of the greatest density. */
    boolean leansOn(double bound) {
        return reaches(bound, 0.1);
    }

    /** Whether the density is all but greatest at this bound, so that the bound and not the data sets the result. */
    boolean isPinnedAt(double bound) {
        return reaches(bound, 0.9);
    }

    private boolean reaches(double bound, double share) {
        int last = probabilities.length - 1;
        double slack = 1e-9 * edges[last + 1];
        int cell = Math.abs(edges[0] - bound) <= slack ? 0 : Math.abs(edges[last + 1] - bound) <= slack ? last : -1;
        return cell >= 0 && IntStream.rangeClosed(0, last).allMatch(i -> density(cell) > share * density(i));
    }
}
