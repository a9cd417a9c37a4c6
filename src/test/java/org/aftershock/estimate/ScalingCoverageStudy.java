package org.aftershock.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.analysis.Analysis;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.estimate.selfsimilar.CellEstimate;
import org.aftershock.estimate.selfsimilar.SelfSimilarTest;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.numeric.Measured;

/** The part of {@link CoverageStudy} that needs bins of several magnitudes, with direct aftershocks of known laws. */
final class ScalingCoverageStudy {
    private static final double YEAR = 365.25;

    private ScalingCoverageStudy() {}

    /** Six bins in which p = 0.1 M + 0.4 and α = 0.8, so that the cutoff magnitude is −4. */
    static void trends(int cases) {
        for (int run = 0; run < cases; run++) {
            Analysis analysis = new Analysis("s", Map.of("omori", OmoriUtsuEstimator.DEFAULTS), 200, run, false);
            List<BinResult> bins = new ArrayList<>();
            for (int bin = 0; bin < 6; bin++) {
                double magnitude = 3.25 + bin / 2.0;
                Stack stack = SimulatedSequences.stack(
                        6L * run + bin,
                        (int) (600 * Math.pow(10, -0.4 * bin)),
                        magnitude,
                        0.2 * Math.pow(10, 0.4 * bin),
                        0.01,
                        0.1 * magnitude + 0.4,
                        0.003,
                        i -> YEAR);
                bins.add(analysis.bin(magnitude - 0.25, magnitude + 0.25, stack));
            }
            List<Record> rows = analysis.combine(bins);
            for (String suffix : List.of("", "_weighted")) {
                Map.of("p_slope", 0.1, "p_intercept", 0.4, "cutoff_magnitude", -4.0, "alpha", 0.8)
                        .forEach((name, truth) -> CoverageStudy.tally(
                                name + suffix,
                                SimulatedSequences.scaling(rows, name + suffix).measured(),
                                truth));
            }
            TableValues.rowsOf(Estimate.class, rows).stream()
                    .filter(row -> row.parameter().equals("B"))
                    .forEach(row -> CoverageStudy.tally("B", row.measured(), 0.003));
        }
    }

    /** The self-similar law with g = 0.66, z = 0.24 and p = 1.15. */
    static void selfSimilar(int cases) {
        List<List<Record>> runs = IntStream.range(0, cases)
                .parallel()
                .mapToObj(run -> SelfSimilarTest.analyse(run, 50, 0.66, 0.24, 0))
                .toList();
        for (List<Record> rows : runs) {
            Map.of(
                            "g",
                            0.66,
                            "z",
                            0.24,
                            "alpha",
                            0.24 + 1.15 * 0.66,
                            "p",
                            1.15,
                            "g_plus_z",
                            0.9,
                            "h",
                            0.0,
                            "alpha_minus_z_minus_pg",
                            0.0,
                            "b_minus_g_minus_z",
                            0.0,
                            "b_aftershocks",
                            0.9)
                    .forEach((name, truth) -> CoverageStudy.tally(
                            "self-similar " + name,
                            SimulatedSequences.scaling(rows, name).measured(),
                            truth));
            TableValues.rowsOf(CellEstimate.class, rows).stream()
                    .filter(cell -> cell.complete() && cell.parameter().equals("p") && cell.low() != null)
                    .forEach(cell -> CoverageStudy.tally(
                            "self-similar, a cell's p", new Measured(cell.value(), 0, cell.low(), cell.high()), 1.15));
        }
    }
}
