package org.aftershock.etas.likelihood;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.aftershock.catalog.MinDistance;
import org.aftershock.etas.data.Tile;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.KernelTables;

/**
 * A few weighted entries for each of a tile's events, which stand for all its possible parents. An entry names a cell of
 * each kernel table. For any parameters, the weighted sum of the cells' products estimates the triggered intensity without
 * bias, so the search for the maximum never looks at the events again.
 *
 * @param starts where each event's entries begin, and where the last ones end
 * @param intensities each event's intensity under the models that guided the sampling
 */
public record ParentSummary(int[] starts, int[] cells, float[] weights, double[] intensities) implements Serializable {
    /**
     * How fine a summary is.
     *
     * @param tolerance sources whose terms add up to less than this share of the intensity are represented by one of them
     * @param entries terms above one over this of the intensity are kept; the rest are thinned to that size
     */
    public record Precision(double tolerance, int entries) implements Serializable {
        /** A small catalog can afford more, and needs it: its own errors are not what limits a large one. */
        public static Precision forSize(long events) {
            return new Precision(
                    Math.max(0.01, Math.min(0.3, events / 1e6)), (int) Math.max(16, Math.min(256, 3e6 / events)));
        }

        /** Enough to find the neighbourhood of the maximum. */
        public Precision coarser() {
            return new Precision(Math.min(1, 16 * tolerance), Math.max(12, entries / 8));
        }
    }

    /**
     * Samples the parents of a tile's events.
     *
     * @param models those that guide the sampling. Entries are exact for the first
     * @param background the density of the background at each event, per km²
     * @param guesses a rough intensity for each event, or none
     */
    public static ParentSummary of(
            Tile tile,
            List<KernelTables> models,
            double[] background,
            double[] guesses,
            MinDistance.ByYear minDistance,
            Precision precision,
            long seed) {
        SourceSweep sweep = new SourceSweep(tile, models, minDistance);
        TermSample sample = sweep.event;
        double perDay = models.get(0).point().get(EtasParameter.MU_PER_DAY);
        int[] starts = new int[tile.own().length + 1];
        double[] intensities = new double[tile.own().length];
        int[] cells = new int[4 * starts.length];
        float[] weights = new float[cells.length];
        int size = 0;
        for (int own = 0; own < intensities.length; own++) {
            sweep.moveTo(own, perDay * background[own]);
            sample.allow(
                    precision.tolerance,
                    guesses.length == 0 ? 0 : guesses[own] / 2,
                    seed ^ tile.sources().ids().hash(tile.own()[own]));
            for (SourceTree tree : sweep.trees) {
                tree.sample(sample);
            }
            if (size + precision.entries + 2 > cells.length) {
                cells = Arrays.copyOf(cells, 2 * cells.length + precision.entries + 2);
                weights = Arrays.copyOf(weights, cells.length);
            }
            // Systematic sampling: a term is taken each time that the running sum of the small ones passes a mark.
            double least = sample.intensity / precision.entries;
            double untilMark = least * (1 - sample.uniform());
            for (int k = 0; k < sample.size; k++) {
                double weight = sample.weights[k];
                if (sample.terms[k] < least) {
                    untilMark -= sample.terms[k];
                    if (untilMark > 0) {
                        continue;
                    }
                    untilMark += least;
                    weight *= least / sample.terms[k];
                }
                cells[size] = sweep.cell(sample.rows[k]);
                weights[size++] = (float) (weight * sweep.withinCell(sample.rows[k]));
            }
            starts[own + 1] = size;
            intensities[own] = sample.intensity;
        }
        return new ParentSummary(starts, Arrays.copyOf(cells, size), Arrays.copyOf(weights, size), intensities);
    }

    /** The intensity at an event that earlier ones cause, per day and km². */
    public double triggered(int event, KernelTables tables) {
        double sum = 0;
        for (int entry = starts[event]; entry < starts[event + 1]; entry++) {
            sum += term(entry, tables);
        }
        return sum;
    }

    public double term(int entry, KernelTables tables) {
        return weights[entry] * product(cells[entry], tables);
    }

    static double product(int cell, KernelTables tables) {
        return tables.rate(magnitude(cell), lag(cell)) * tables.density(magnitude(cell), distance(cell));
    }

    static int cell(int magnitude, int lag, int distance) {
        return magnitude << 16 | lag << 8 | distance;
    }

    public static int magnitude(int cell) {
        return cell >>> 16;
    }

    public static int lag(int cell) {
        return cell >>> 8 & 0xff;
    }

    public static int distance(int cell) {
        return cell & 0xff;
    }
}
