package org.aftershock.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.contract.Method;
import org.aftershock.estimate.analysis.Analysis;
import org.aftershock.estimate.comparison.ModelComparisonEstimator;
import org.aftershock.estimate.sample.MemoryStack;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.job.Methods;
import org.aftershock.stage.estimate.EstimateStage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every registered estimator promises. */
class EstimatorContractTest {
    /** The sweeps take most of the time, and have a test of their own. */
    private static final Estimator WITHOUT_SWEEPS =
            new ModelComparisonEstimator(0.001, 365.25, false, 3.5, 50, 2, false);

    static Stream<Estimator> estimators() {
        return Methods.BUILT_IN.estimators().stream().map(Method::settings).map(type -> {
            try {
                return type == ModelComparisonEstimator.class
                        ? WITHOUT_SWEEPS
                        : (Estimator) type.getField("DEFAULTS").get(null);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(type + " has no DEFAULTS", e);
            }
        });
    }

    private static Stack ordinary() {
        return SimulatedSequences.stack(1, 30, 5.2, 5, 0.001, 1.1, 0, i -> i % 3 == 0 ? 10 + i : 365.25);
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void findsTheExponentOfAKnownLawWhenFollowUpsDiffer(Estimator estimator) {
        Stack stack = SimulatedSequences.stack(2, 300, 5.2, 8, 1e-5, 1.1, 0, i -> i % 2 == 0 ? 1 + i / 10.0 : 365.25);
        List<Record> rows = SimulatedSequences.run(estimator, 0, stack);
        assertThat(SimulatedSequences.estimate(rows, estimator.model(), "p").value())
                .isCloseTo(1.1, within(0.06));
        assertPublishable(rows);
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void degenerateStacksGiveANullWithItsReason(Estimator estimator) {
        double[] equal = new double[50];
        Arrays.fill(equal, 2);
        double[] flat =
                IntStream.range(0, 400).mapToDouble(i -> (i + 0.5) * 0.9).toArray();
        for (Stack stack : List.of(
                MemoryStack.builder().build(),
                SimulatedSequences.single(0),
                SimulatedSequences.single(365),
                SimulatedSequences.single(365, 1),
                SimulatedSequences.single(365, equal),
                SimulatedSequences.single(1e-6, 1e-7),
                SimulatedSequences.single(360, flat))) {
            List<Record> rows = SimulatedSequences.run(estimator, 20, stack);
            Estimate p = SimulatedSequences.estimate(rows, estimator.model(), "p");
            assertThat(p.value()).isNull();
            assertThat(p.note()).isNotBlank();
            assertPublishable(rows);
        }
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void theOrderOfRowsChangesNoBit(Estimator estimator) {
        assertThat(SimulatedSequences.run(estimator, 20, rewritten(ordinary(), true, 3)))
                .isEqualTo(SimulatedSequences.run(estimator, 20, rewritten(ordinary(), false, 3)));
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void fourRowsOfAQuarterWeighAsOne(Estimator estimator) {
        Estimate whole =
                SimulatedSequences.estimate(SimulatedSequences.run(estimator, 0, ordinary()), estimator.model(), "p");
        Estimate split = SimulatedSequences.estimate(
                SimulatedSequences.run(estimator, 0, rewritten(ordinary(), false, 4)), estimator.model(), "p");
        assertThat(split.value()).isCloseTo(whole.value(), within(1e-4));
        assertThat(split.aftershocks()).isEqualTo(whole.aftershocks());
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void mainshocksThatWereNeverFollowedCountNowhere(Estimator estimator) {
        IntToDoubleFunction days = i -> i < 20 ? 365.25 : 0;
        assertThat(SimulatedSequences.run(estimator, 20, SimulatedSequences.stack(3, 25, 5, 5, 0.01, 1, 0, days)))
                .isEqualTo(
                        SimulatedSequences.run(estimator, 20, SimulatedSequences.stack(3, 20, 5, 5, 0.01, 1, 0, days)));
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void analysisAndResultSurviveTheTripToATask(Estimator estimator) throws Exception {
        Analysis analysis = new Analysis("s", Map.of("e", estimator), 10, 1, false);
        BinResult shipped = copy(copy(analysis).bin(5, Double.POSITIVE_INFINITY, ordinary()));
        List<Record> rows = analysis.combine(List.of(shipped));
        assertThat(rows).isEqualTo(analysis.combine(List.of(analysis.bin(5, Double.POSITIVE_INFINITY, ordinary()))));
        assertPublishable(rows);
    }

    @Property(tries = 12, seed = "1")
    void oddLittleStacksBreakNoEstimator(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Map<String, Estimator> all = estimators()
                .collect(Collectors.toMap(estimator -> estimator.getClass().getSimpleName(), estimator -> estimator));
        Analysis analysis = new Analysis("s", all, 12, seed, true);
        List<Record> rows = analysis.combine(IntStream.range(0, 3)
                .mapToObj(bin -> analysis.bin(bin, bin + 1, odd(random)))
                .toList());
        assertPublishable(rows);
    }

    /** Bursts of any place, width and weight, in follow-ups of any length. */
    private static Stack odd(SplittableRandom random) {
        MemoryStack.Builder stack = MemoryStack.builder();
        for (int i = random.nextInt(9); i > 0; i--) {
            double end = Math.exp(random.nextDouble(-5, 9));
            int mainshock = stack.mainshock("m" + i, random.nextDouble(2, 7), end);
            double latest = -random.nextExponential();
            double width = Math.exp(random.nextDouble(-4, 3));
            double weight = random.nextBoolean() ? 1 : 0.1;
            random.doubles(random.nextInt(60))
                    .forEach(u -> stack.aftershock(
                            mainshock, end * Math.exp(latest - u * width), random.nextDouble(1, 4), weight));
        }
        return stack.build();
    }

    @SuppressWarnings("unchecked")
    private static <T> T copy(T object) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    private static void assertPublishable(List<Record> rows) {
        for (Record row : rows) {
            assertThat(new EstimateStage(Methods.BUILT_IN.estimators()).tables())
                    .contains(row.getClass());
            assertThat(row.toString()).doesNotContain("NaN").doesNotContain("Infinity");
        }
    }

    /** The same stack with each row cut into equal parts, and perhaps read backwards. */
    private static Stack rewritten(Stack stack, boolean backwards, int parts) {
        return new Stack() {
            @Override
            public void forEachMainshock(MainshockVisitor visitor) {
                List<Runnable> visits = new ArrayList<>();
                stack.forEachMainshock(
                        (key, id, m, days, count) -> visits.add(() -> visitor.visit(key, id, m, days, count)));
                play(visits);
            }

            @Override
            public void forEachAftershock(AftershockVisitor visitor) {
                List<Runnable> visits = new ArrayList<>();
                stack.forEachAftershock((key, main, lag, m, weight) -> visits.addAll(
                        Collections.nCopies(parts, () -> visitor.visit(key, main, lag, m, weight / parts))));
                play(visits);
            }

            private void play(List<Runnable> visits) {
                if (backwards) {
                    Collections.reverse(visits);
                }
                visits.forEach(Runnable::run);
            }
        };
    }
}
