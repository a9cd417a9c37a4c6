package org.aftershock.estimate.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aftershock.contract.BadSetting;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.Bin;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.EstimatorResult;
import org.aftershock.estimate.SimulatedSequences;
import org.aftershock.estimate.StartTime;
import org.aftershock.estimate.binned.BinnedRateEstimator;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.powerlaw.PowerLawEstimator;
import org.aftershock.estimate.sample.MemoryStack;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Rate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.estimate.table.Sensitivity;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    private static final Analysis OMORI = new Analysis("s", Map.of("omori", OmoriUtsuEstimator.DEFAULTS), 0, 1, false);

    /** p = 0.5 + 0.1·M and K = 10^(0.8·(M − 4)), at the bins' centres. */
    private static List<BinResult> planted(Analysis analysis) {
        return IntStream.range(0, 4)
                .mapToObj(i -> analysis.bin(
                        3 + i,
                        i == 3 ? Double.POSITIVE_INFINITY : 4 + i,
                        SimulatedSequences.stack(
                                i,
                                1500 >> (2 * i),
                                3.5 + i,
                                Math.pow(10, 0.8 * (i - 0.5)),
                                0.001,
                                0.85 + 0.1 * i,
                                0,
                                k -> 365.25)))
                .toList();
    }

    @Test
    void aPlantedLineComesBackWithItsCutoffAndAlpha() {
        List<BinResult> bins = planted(OMORI);
        List<Record> rows = OMORI.combine(bins);
        Map.of("p_slope", 0.1, "p_intercept_weighted", 0.5, "cutoff_magnitude", -5.0, "alpha", 0.8)
                .forEach((quantity, truth) -> {
                    Scaling row = SimulatedSequences.scaling(rows, quantity);
                    assertThat(truth).as(quantity).isBetween(row.low(), row.high());
                });
        assertThat(SimulatedSequences.scaling(rows, "p_slope").value())
                .isCloseTo(0.1, within(0.01))
                .isEqualTo(BinResult.slope("omori", bins).orElseThrow());
        assertThat(bins.get(3).centre(bins)).isEqualTo(6.5);
    }

    @Test
    void sensitivityTriesEveryCurveEstimatorAndRepeatsTheHeadline() {
        Analysis analysis = new Analysis("s", OMORI.estimators(), 0, 1, true);
        List<Record> rows = analysis.combine(planted(analysis));
        List<Sensitivity> choices = TableValues.rowsOf(Sensitivity.class, rows);
        assertThat(choices)
                .hasSize(18)
                .allSatisfy(row -> assertThat(row.slope()).isCloseTo(0.1, within(0.05)));
        assertThat(choices.get(0).slope())
                .isEqualTo(SimulatedSequences.scaling(rows, "p_slope").value());
    }

    @Test
    void leavingOutTheLargestSequenceRemovesTheTrendThatItMakes() {
        Analysis analysis = new Analysis("s", OMORI.estimators(), 30, 1, true);
        SplittableRandom random = new SplittableRandom(1);
        List<BinResult> bins = new ArrayList<>();
        for (int bin = 0; bin < 3; bin++) {
            MemoryStack.Builder stack = MemoryStack.builder();
            for (int i = 0; i < 11; i++) {
                int mainshock = stack.mainshock("m" + i, bin, 365.25);
                for (double lag : SimulatedSequences.omori(
                        random, i == 0 ? 1000 : 30, 0.01, i == 0 ? 0.7 + 0.3 * bin : 1, 0, 365.25)) {
                    stack.aftershock(mainshock, lag, 2, 1);
                }
            }
            bins.add(analysis.bin(bin, bin + 1, stack.build()));
        }
        List<Record> rows = analysis.combine(bins);
        assertThat(SimulatedSequences.scaling(rows, "p_slope").value()).isGreaterThan(0.2);
        assertThat(TableValues.rowsOf(Sensitivity.class, rows).get(5).slope()).isCloseTo(0, within(0.04));
        assertThat(SimulatedSequences.estimate(rows, "p").note()).contains("one sequence holds");
    }

    @Test
    void omoriRecoversItsFourParametersFromThousandsOfHashedMainshocks() {
        List<Record> rows = SimulatedSequences.run(
                OmoriUtsuEstimator.DEFAULTS,
                100,
                SimulatedSequences.stack(4, 3000, 3, 0.5, 0.02, 1.2, 0.01, i -> i % 2 == 0 ? 365.25 : i / 10.0));
        Map.of("K", 0.5, "c", 0.02, "p", 1.2, "B", 0.01).forEach((parameter, truth) -> {
            Estimate row = SimulatedSequences.estimate(rows, parameter);
            assertThat(row.value())
                    .as(parameter)
                    .isCloseTo(truth, within(3 * row.stdError()))
                    .isCloseTo(truth, withinPercentage(15));
        });
        assertThat(TableValues.rowsOf(Rate.class, rows))
                .filteredOn(rate -> rate.aftershocks() > 400)
                .isNotEmpty()
                .allSatisfy(rate -> assertThat(rate.rate()).isCloseTo(rate.fittedRate(), withinPercentage(20)));
    }

    @Test
    void fewMainshocksGetLikelihoodErrorsAndStayOutOfTheWeightedLine() {
        List<Record> rows = OMORI.combine(IntStream.range(0, 3)
                .mapToObj(i -> OMORI.bin(i, i + 1, SimulatedSequences.stack(i, 4 + i, i, 20, 0.01, 1, 0, k -> 100)))
                .toList());
        assertThat(SimulatedSequences.estimate(rows, "p").note()).contains("fewer than 5 mainshocks");
        assertThat(SimulatedSequences.scaling(rows, "p_slope").value()).isNotNull();
        assertThat(SimulatedSequences.scaling(rows, "p_slope_weighted").value()).isNull();
    }

    @Test
    void theStartIsFiveCUnlessTheJobPinsTheBin() {
        Stack stack = SimulatedSequences.stack(5, 20, 5, 50, 0.05, 1.1, 0, i -> 365.25);
        double c = SimulatedSequences.estimate(SimulatedSequences.run(OmoriUtsuEstimator.DEFAULTS, 0, stack), "c")
                .value();
        Function<Object, Double> start = plain -> SimulatedSequences.estimate(
                        SimulatedSequences.run(new PowerLawEstimator(StartTime.from(plain), 100), 0, stack), "p")
                .startDays();
        assertThat(start.apply("auto")).isEqualTo(5 * c);
        assertThat(start.apply(Map.of("4.5", 2.0))).isEqualTo(5 * c);
        assertThat(start.apply(Map.of("5", 2.0))).isEqualTo(2.0);
    }

    private record Refusing() implements Estimator {
        @Override
        public String model() {
            return "broken";
        }

        @Override
        public EstimatorResult estimate(String name, Bin bin) {
            throw new NoEstimate("no convergence");
        }
    }

    @Test
    void anEstimatorWithNoEstimateLeavesANoteAndStopsNoOther() {
        Analysis analysis = new Analysis(
                "s",
                new TreeMap<>(Map.of("broken", new Refusing(), "omori", OmoriUtsuEstimator.DEFAULTS)),
                0,
                1,
                false);
        List<Record> rows = analysis.combine(planted(analysis));
        assertThat(SimulatedSequences.estimate(rows, "broken", "p").note()).contains("no convergence");
        assertThat(SimulatedSequences.estimate(rows, "omori-utsu", "p").value()).isNotNull();
    }

    @Test
    void aLawWithNoBackgroundWarnsWhereTheStackHasOne() {
        DoubleFunction<String> note = background -> SimulatedSequences.estimate(
                        SimulatedSequences.run(
                                PowerLawEstimator.DEFAULTS,
                                20,
                                SimulatedSequences.stack(1, 20, 5, 10, 0.001, 1, background, i -> 365.25)),
                        "p")
                .note();
        assertThat(note.apply(0)).isNull();
        assertThat(note.apply(0.3)).contains("p may be too low");
    }

    @Test
    void aStartAfterTheEndIsRefused() {
        assertThatThrownBy(() -> new BinnedRateEstimator(StartTime.of(10), 1))
                .isInstanceOf(BadSetting.class)
                .hasMessageContaining("after start_days");
        assertThatThrownBy(() -> StartTime.from(Map.of("big", 1.0))).hasMessageStartingWith("must be");
    }
}
