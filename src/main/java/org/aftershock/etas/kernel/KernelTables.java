package org.aftershock.etas.kernel;

import static org.aftershock.law.GutenbergRichter.LN_10;

import java.util.Arrays;
import org.aftershock.law.DetectionGap;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.law.MissedEvents;
import org.aftershock.model.SpaceKernel;
import org.aftershock.model.TimeKernel;

/**
 * The model at one point as two tables: the rate of aftershocks by magnitude and lag, and their density by magnitude and
 * squared distance. Each cell holds the value, and then its derivatives by the coordinates that it depends on.
 */
public final class KernelTables {
    /** A cell of the distance table holds f and its derivatives by the coordinates of d, γ and ρ. */
    public static final int SPACE_STRIDE = 4;

    /** The index of the coordinate whose derivative follows the value in a cell of the time table. */
    public static final int FIRST_IN_TIME = DirectKernel.FIRST;

    private final KernelGrid grid;
    private final ParameterVector point;
    private final int timeStride;
    private final double[][] time;
    private final double[][] space;
    private final TimeKernel[] timeKernels;
    private final double alpha;
    private final double gamma;
    private final SpaceKernel[] spaceKernels;

    /** With a gap, the time table includes the aftershocks of the events that it hides. */
    public KernelTables(KernelGrid grid, ParameterVector point, DetectionGap gap, GutenbergRichter law) {
        this.grid = grid;
        this.point = point;
        DirectKernel direct = new DirectKernel(point, grid.lags());
        MissedEvents missed = new MissedEvents(gap, law, direct::offspring, direct.stride);
        timeStride = direct.stride;
        alpha = point.get(EtasParameter.ALPHA);
        gamma = point.get(EtasParameter.GAMMA);
        time = new double[grid.magnitudes()][];
        space = new double[grid.magnitudes()][];
        timeKernels = Arrays.stream(grid.excesses()).mapToObj(point::time).toArray(TimeKernel[]::new);
        spaceKernels = Arrays.stream(grid.excesses()).mapToObj(point::space).toArray(SpaceKernel[]::new);
        for (int bin = 0; bin < time.length; bin++) {
            time[bin] = direct.row(grid.excesses()[bin]).clone();
            double[][] hidden = missed.counts(grid.excesses()[bin], Double.POSITIVE_INFINITY);
            for (int size = 0; size < hidden.length; size++) {
                double[] theirs = direct.row(missed.excess(size));
                for (int at = 0; at < theirs.length; at += timeStride) {
                    MissedEvents.addProduct(hidden[size], theirs, time[bin], at);
                }
            }
        }
    }

    public KernelGrid grid() {
        return grid;
    }

    public ParameterVector point() {
        return point;
    }

    public int timeStride() {
        return timeStride;
    }

    /** The cells of one bin of magnitude, by lag. */
    public double[] timeRow(int magnitude) {
        return time[magnitude];
    }

    /** The cells of one bin of magnitude, by squared distance. They are made when first asked for. */
    public double[] spaceRow(int magnitude) {
        if (space[magnitude] == null) {
            space[magnitude] = spaceRow(spaceKernels[magnitude], grid.excesses()[magnitude]);
        }
        return space[magnitude];
    }

    public double rate(int magnitude, int lag) {
        return time[magnitude][lag * timeStride];
    }

    public double density(int magnitude, int distance) {
        return spaceRow(magnitude)[distance * SPACE_STRIDE];
    }

    /** The factor that turns the product of two cells into the exact term of a parent with this excess, lag and distance. */
    public double withinCell(int magnitude, double m, double lagDays, double squaredKm) {
        double offset = LN_10 * (m - grid.excesses()[magnitude]);
        TimeKernel inTime = timeKernels[magnitude];
        SpaceKernel inSpace = spaceKernels[magnitude];
        double centreDays = OctaveBins.LAGS.centre(OctaveBins.LAGS.of(lagDays));
        return Math.exp(alpha * offset
                        - inTime.p() * Math.log((lagDays + inTime.cDays()) / (centreDays + inTime.cDays()))
                        - Math.max(-2, Math.min(2, inTime.taperPerDay() * (lagDays - centreDays))))
                * new SpaceKernel(inSpace.areaKm2() * Math.exp(gamma * offset), inSpace.rho()).density(squaredKm)
                / density(magnitude, OctaveBins.SQUARED_KM.of(squaredKm));
    }

    /** The mean productivity of a bin's events, over that of its mean magnitude. */
    public double spreadFactor(int magnitude) {
        return 1 + Math.pow(LN_10 * alpha, 2) * grid.variances()[magnitude] / 2;
    }

    /** The derivative of that by α. */
    public double spreadSlope(int magnitude) {
        return LN_10 * LN_10 * alpha * grid.variances()[magnitude];
    }

    private static double[] spaceRow(SpaceKernel kernel, double m) {
        double[] row = new double[OctaveBins.SQUARED_KM.count() * SPACE_STRIDE];
        double rho = kernel.rho();
        for (int at = 0; at < row.length; at += SPACE_STRIDE) {
            double ratio = OctaveBins.SQUARED_KM.centre(at / SPACE_STRIDE) / kernel.areaKm2();
            double log = Math.log(1 + ratio);
            row[at] = rho / (Math.PI * kernel.areaKm2()) * Math.exp(-(1 + rho) * log);
            row[at + 1] = row[at] * (rho * ratio - 1) / (1 + ratio);
            row[at + 2] = row[at + 1] * LN_10 * m;
            row[at + 3] = row[at] * (1 / rho - log);
        }
        return row;
    }
}
