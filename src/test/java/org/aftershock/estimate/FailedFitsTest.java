package org.aftershock.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.aftershock.estimate.fit.CurveFit;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.numeric.Measured;
import org.junit.jupiter.api.Test;

class FailedFitsTest {
    private static final Stack STACK = SimulatedSequences.stack(1, 20, 5.2, 5, 0.01, 1.1, 0, i -> 100);

    private record Broken(RuntimeException bug) implements Estimator {
        @Override
        public String model() {
            return "broken";
        }

        @Override
        public EstimatorResult estimate(String name, Bin bin) {
            throw bug;
        }
    }

    /** A fit of which every fourth resample fails. */
    private record Unsteady(CurveFit fit, AtomicInteger calls) implements CurveFit {
        @Override
        public double[] again(Histogram resample) {
            return calls.incrementAndGet() % 4 == 0 ? new double[0] : fit.again(resample);
        }

        @Override
        public Map<String, Measured> parameters() {
            return fit.parameters();
        }

        @Override
        public double rate(double days) {
            return fit.rate(days);
        }

        @Override
        public List<RateStep> steps() {
            return fit.steps();
        }

        @Override
        public Map<String, Double> diagnostics() {
            return Map.of();
        }
    }

    @Test
    void aBugInAnEstimatorIsNotTurnedIntoANote() {
        for (RuntimeException bug : List.of(
                new IndexOutOfBoundsException(),
                new IllegalArgumentException(),
                new IllegalStateException(),
                new ArithmeticException(),
                new NoSuchElementException())) {
            assertThatThrownBy(() -> SimulatedSequences.run(new Broken(bug), 0, STACK))
                    .isSameAs(bug);
        }
    }

    @Test
    void resamplesWithoutAFitAreCountedInTheNote() {
        Bin bin = new Bin(new Bin.BinSettings("s", 40, 1, any -> Optional.empty()), 5, 5.5, STACK);
        OmoriUtsuEstimator omori = OmoriUtsuEstimator.DEFAULTS;
        LagWindow window = omori.window(bin);
        List<Record> rows = CurveRows.rows(
                bin.key("e"),
                omori.model(),
                bin,
                window,
                bin.histogram(omori.grid(window), true),
                whole -> new Unsteady(omori.fit(whole), new AtomicInteger()));
        assertThat(SimulatedSequences.estimate(rows, "p").note()).contains("10 of 40 resamples have no fit");
    }
}
