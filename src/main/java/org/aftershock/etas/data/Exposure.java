package org.aftershock.etas.data;

import java.io.Serializable;
import java.util.List;
import org.aftershock.contract.Lists;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.KernelGrid;
import org.aftershock.etas.kernel.KernelTables;
import org.aftershock.etas.kernel.OctaveBins;
import org.aftershock.numeric.Matrices;

/**
 * All that the expected number of targets in a window depends on, besides the parameters.
 *
 * @param lagDays by bin of magnitude and lag: the days observed there, summed over the sources
 * @param zoneDays the days observed, summed over the zones
 * @param targets the events in the window
 * @param targetExcess the sum of their excess over the least magnitude
 */
public record Exposure(double[][] lagDays, double zoneDays, long zones, long targets, double targetExcess)
        implements Serializable {
    /**
     * One tile's exposure in each of some windows.
     *
     * @param flags for each own event, a bit for each window of which it is a target
     */
    public record OfTile(List<Exposure> windows, byte[] flags) implements Serializable {
        public boolean isTarget(int event, int window) {
            return (flags[event] >> window & 1) != 0;
        }
    }

    public static OfTile of(Tile tile, List<ObservationWindow> windows, KernelGrid grid) {
        long[] times = tile.sources().times();
        List<long[]> gaps =
                Lists.map(windows, window -> ObservedTime.gapLengths(tile, window.gap(), grid.minMagnitude()));
        double[][][] lagDays = new double[windows.size()][grid.magnitudes()][grid.lags()];
        double[][] sums = new double[windows.size()][3];
        byte[] flags = new byte[tile.own().length];
        long[] zones = {0};
        GapZone.forEach(tile, zone -> {
            zones[0]++;
            for (int w = 0; w < windows.size(); w++) {
                ObservedTime observed = new ObservedTime(windows.get(w), times, gaps.get(w), zone);
                sums[w][0] += observed.days();
                for (int member : zone.members()) {
                    int row = tile.own()[member];
                    double[] days = lagDays[w][tile.bins()[row]];
                    observed.forEachLag(
                            times[row], (lag, from, to, share) -> days[lag] += share * OctaveBins.LAGS.width(lag));
                    if (observed.contains(times[row])) {
                        flags[member] = (byte) (flags[member] | 1 << w);
                        sums[w][1]++;
                        sums[w][2] += tile.sources().magnitudes()[row] - grid.minMagnitude();
                    }
                }
            }
        });
        return new OfTile(
                Lists.of(
                        windows.size(),
                        w -> new Exposure(lagDays[w], sums[w][0], zones[0], (long) sums[w][1], sums[w][2])),
                flags);
    }

    public Exposure plus(Exposure other) {
        return new Exposure(
                Matrices.sum(lagDays, other.lagDays),
                zoneDays + other.zoneDays,
                zones + other.zones,
                targets + other.targets,
                targetExcess + other.targetExcess);
    }

    /** The days for which the background is observed. */
    public double days() {
        return zoneDays / zones;
    }

    /** The number of targets that the sources of one bin of magnitude are expected to trigger. */
    public double triggered(KernelTables tables, int magnitude) {
        double sum = 0;
        for (int lag = 0; lag < lagDays[magnitude].length; lag++) {
            sum += lagDays[magnitude][lag] * tables.rate(magnitude, lag);
        }
        return sum * tables.spreadFactor(magnitude);
    }

    /** The part of those that comes in one bin of lag. */
    public double triggered(KernelTables tables, int magnitude, int lag) {
        return lagDays[magnitude][lag] * tables.rate(magnitude, lag) * tables.spreadFactor(magnitude);
    }

    /** The expected number of targets, and then its derivative by each coordinate. */
    public double[] expected(KernelTables tables) {
        double[] sums = new double[1 + tables.point().coordinates().length];
        sums[0] = tables.point().get(EtasParameter.MU_PER_DAY) * days();
        sums[1 + EtasParameter.MU_PER_DAY.index()] = sums[0];
        int stride = tables.timeStride();
        for (int magnitude = 0; magnitude < lagDays.length; magnitude++) {
            double[] row = tables.timeRow(magnitude);
            double factor = tables.spreadFactor(magnitude);
            for (int lag = 0; lag < lagDays[magnitude].length; lag++) {
                double days = factor * lagDays[magnitude][lag];
                for (int k = 1; k < stride; k++) {
                    sums[KernelTables.FIRST_IN_TIME + k] += days * row[lag * stride + k];
                }
            }
            double triggered = triggered(tables, magnitude);
            sums[0] += triggered;
            sums[1 + EtasParameter.ALPHA.index()] += triggered * tables.spreadSlope(magnitude) / factor;
        }
        return sums;
    }
}
