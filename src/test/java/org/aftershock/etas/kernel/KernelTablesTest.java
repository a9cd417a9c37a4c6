package org.aftershock.etas.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.law.DetectionGap;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.model.TimeKernel;

class KernelTablesTest {
    private static final KernelGrid GRID = new KernelGrid(
            2, new double[] {2, 4, 7}, new double[] {0, 2, 5}, new double[3], new long[3], OctaveBins.LAGS.of(8000));
    private static final GutenbergRichter LAW = new GutenbergRichter(1, 2, 7, 0.1);

    @Property(tries = 15, seed = "1")
    void everyDerivativeIsThatOfFiniteDifferencesWithGapsToo(@ForAll long seed, @ForAll boolean gaps) {
        ParameterVector point =
                moved(point(new SplittableRandom(seed)).brokenAt(30), EtasParameter.P.index() + 1, -0.2);
        DetectionGap gap = gaps ? DetectionGap.withOffset(4.5) : DetectionGap.NONE;
        KernelTables tables = new KernelTables(GRID, point, gap, LAW);
        for (int k = 1; k < point.coordinates().length; k++) {
            KernelTables above = new KernelTables(GRID, moved(point, k, 1e-6), gap, LAW);
            KernelTables below = new KernelTables(GRID, moved(point, k, -1e-6), gap, LAW);
            for (int bin = 0; bin < 3; bin++) {
                for (int cell = 0; cell < GRID.lags(); cell += 9) {
                    boolean inTime = k >= KernelTables.FIRST_IN_TIME;
                    double found = inTime
                            ? tables.timeRow(bin)[cell * tables.timeStride() + 1 + k - KernelTables.FIRST_IN_TIME]
                                    / tables.rate(bin, cell)
                            : tables.spaceRow(bin)[cell * KernelTables.SPACE_STRIDE + k] / tables.density(bin, cell);
                    double ratio = inTime
                            ? above.rate(bin, cell) / below.rate(bin, cell)
                            : above.density(bin, cell) / below.density(bin, cell);
                    assertThat(found).as(EtasParameter.at(k).label()).isCloseTo(Math.log(ratio) / 2e-6, within(1e-4));
                }
            }
        }
    }

    @Property(tries = 30, seed = "1")
    void theRateIsNormalisedOverTenYears(@ForAll long seed) {
        ParameterVector point = point(new SplittableRandom(seed)).with(EtasParameter.TAU, Double.POSITIVE_INFINITY);
        TimeKernel law = point.time(2);
        double exact =
                (Math.pow(3652.5 + law.cDays(), 1 - law.p()) - Math.pow(law.cDays(), 1 - law.p())) / (1 - law.p());
        assertThat(law.integral(0, 3652.5)).isCloseTo(exact, withinPercentage(1e-4));
        assertThat(new KernelTables(GRID, point, DetectionGap.NONE, LAW).rate(1, 100))
                .isCloseTo(
                        point.productivity(2) * law.shape(OctaveBins.LAGS.centre(100)) / exact, withinPercentage(0.01));
    }

    private static ParameterVector point(SplittableRandom random) {
        return new ParameterVector(new double[EtasParameter.P.index() + 1], new double[0])
                .with(EtasParameter.K, random.nextDouble(0.05, 0.3))
                .with(EtasParameter.ALPHA, random.nextDouble(0.3, 1))
                .with(EtasParameter.C, Math.pow(10, random.nextDouble(-4, -2)))
                .with(EtasParameter.C_GROWTH, random.nextDouble(0.2))
                .with(EtasParameter.P, random.nextDouble(0.7, 1.3))
                .with(EtasParameter.P_SLOPE, random.nextDouble(0.1))
                .with(EtasParameter.TAU, random.nextDouble(500, 10_000))
                .with(EtasParameter.GAMMA, random.nextDouble())
                .with(EtasParameter.RHO, random.nextDouble(0.3, 1));
    }

    private static ParameterVector moved(ParameterVector point, int coordinate, double by) {
        double[] coordinates = point.coordinates().clone();
        coordinates[coordinate] += by;
        return point.at(coordinates);
    }
}
