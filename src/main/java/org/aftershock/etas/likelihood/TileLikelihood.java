package org.aftershock.etas.likelihood;

import java.io.Serializable;
import java.util.Arrays;
import org.aftershock.etas.data.Exposure;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.KernelTables;
import org.aftershock.numeric.FisherScoring;
import org.aftershock.numeric.Vectors;

/**
 * What the likelihood of one tile needs.
 *
 * @param background the density of the background at each event, per km²; it integrates to 1
 */
public record TileLikelihood(ParentSummary summary, Exposure.OfTile targets, double[] background)
        implements Serializable {
    /** Σ ln λ over the targets of a window, its gradient, and the Fisher information Σ (∇λ/λ)(∇λ/λ)ᵀ. */
    public FisherScoring.Evaluation evaluate(KernelTables tables, int window) {
        int size = tables.point().coordinates().length;
        double perDay = tables.point().get(EtasParameter.MU_PER_DAY);
        double value = 0;
        double[] slopes = new double[size];
        double[] gradient = new double[size];
        double[][] information = new double[size][size];
        for (int event = 0; event < background.length; event++) {
            if (targets.isTarget(event, window)) {
                double intensity = intensity(event, perDay, tables, slopes);
                value += Math.log(intensity);
                add(slopes, 1 / intensity, gradient, information);
            }
        }
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                information[b][a] = information[a][b];
            }
        }
        return new FisherScoring.Evaluation(value, gradient, information);
    }

    /** Each event's intensity, per day and km². */
    public double[] intensities(KernelTables tables) {
        double perDay = tables.point().get(EtasParameter.MU_PER_DAY);
        double[] intensities = new double[background.length];
        Arrays.setAll(intensities, event -> perDay * background[event] + summary.triggered(event, tables));
        return intensities;
    }

    /** Each event's probability of having no parent. */
    public double[] backgroundProbabilities(KernelTables tables) {
        double perDay = tables.point().get(EtasParameter.MU_PER_DAY);
        double[] intensities = intensities(tables);
        return Vectors.of(intensities.length, event -> perDay * background[event] / intensities[event]);
    }

    /** λ at one event, with its gradient. The coordinates are μ, the three of distance, and then those of time. */
    private double intensity(int event, double perDay, KernelTables tables, double[] slopes) {
        Arrays.fill(slopes, 0);
        double intensity = perDay * background[event];
        slopes[0] = intensity;
        int stride = tables.timeStride();
        for (int entry = summary.starts()[event], end = summary.starts()[event + 1]; entry < end; entry++) {
            int cell = summary.cells()[entry];
            double[] time = tables.timeRow(ParentSummary.magnitude(cell));
            double[] space = tables.spaceRow(ParentSummary.magnitude(cell));
            int lag = ParentSummary.lag(cell) * stride;
            int distance = ParentSummary.distance(cell) * KernelTables.SPACE_STRIDE;
            double rate = summary.weights()[entry] * time[lag];
            double density = summary.weights()[entry] * space[distance];
            intensity += rate * space[distance];
            slopes[1] += rate * space[distance + 1];
            slopes[2] += rate * space[distance + 2];
            slopes[3] += rate * space[distance + 3];
            for (int k = 1; k < stride; k++) {
                slopes[3 + k] += density * time[lag + k];
            }
        }
        return intensity;
    }

    /** Adds one target, whose slopes it scales in place, to a gradient and to the lower half of an information matrix. */
    static void add(double[] slopes, double scale, double[] gradient, double[][] information) {
        for (int a = 0; a < slopes.length; a++) {
            double slope = slopes[a] * scale;
            slopes[a] = slope;
            if (slope != 0) {
                gradient[a] += slope;
                double[] row = information[a];
                for (int b = 0; b <= a; b++) {
                    row[b] += slope * slopes[b];
                }
            }
        }
    }
}
