package org.aftershock.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Region;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.catalog.Time;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.law.DetectionGap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An M 7 in a catalog from M 2, with b = 1, k = 0.15, α = 0.8, c = 0.001 days and p = 1.2. */
class EtasContinuationTest {
    private static final double K = 0.15;
    private static final double ALPHA = 0.8;
    private static final double C = 0.001;
    private static final double P = 1.2;
    private static final int RUNS = 300;

    /** The truth is a plain cascade, in which each missed event has its own time and size. */
    @ParameterizedTest
    @CsvSource({"4.5, 0.1", "4.5, 10", "3.8, 100", "5.5, 10"})
    void theEventsThatAMainshockHidAddTheAftershocksThatACascadeGives(double g, double ageDays) {
        SplittableRandom random = new SplittableRandom(1);
        double added = 0;
        for (int run = 0; run < RUNS; run++) {
            added += ofMissedDescendants(0, 5, g, ageDays, random) / RUNS;
        }
        double direct = expected(DetectionGap.NONE, ageDays);
        assertThat(direct).isCloseTo(inWeekFrom(ageDays, 5), withinPercentage(0.1));
        assertThat(expected(DetectionGap.withOffset(g), ageDays) - direct).isCloseTo(added, withinPercentage(10));
    }

    /** The aftershocks, in the week forecast, of what the mainshock hid of the descendants of an event at a time and of excess m. */
    private static double ofMissedDescendants(
            double days, double m, double g, double ageDays, SplittableRandom random) {
        double mean = K * Math.pow(10, ALPHA * m) / (tail(0) - tail(3652.5));
        double sum = 0;
        for (double arrival = random.nextExponential(); arrival < mean * tail(0); arrival += random.nextExponential()) {
            double born = days + Math.pow(tail(0) - arrival / mean, 1 / (1 - P)) - C;
            double size = random.nextExponential() / Math.log(10);
            if (born < ageDays && size < 5 - g - 0.75 * Math.log10(born)) {
                sum += inWeekFrom(ageDays - born, size) + ofMissedDescendants(born, size, g, ageDays, random);
            }
        }
        return sum;
    }

    private static double inWeekFrom(double ageDays, double m) {
        return K * Math.pow(10, ALPHA * m) * (tail(ageDays) - tail(ageDays + 7)) / (tail(0) - tail(3652.5));
    }

    private static double tail(double days) {
        return Math.pow(days + C, 1 - P);
    }

    private static double expected(DetectionGap gap, double ageDays) {
        StudyRegion box = new StudyRegion.Box(new Region(0, 5, 0, 5));
        ParameterVector kernels = new ParameterVector(new double[EtasParameter.P.index() + 1], new double[0])
                .with(EtasParameter.K, K)
                .with(EtasParameter.ALPHA, ALPHA)
                .with(EtasParameter.C, C)
                .with(EtasParameter.P, P);
        Events.Builder history = new Events.Builder();
        history.add("mainshock", 0, 2, 2, 10, 7);
        FitSimulator model = new FitSimulator(1, BackgroundDensity.uniform(box), kernels, 1, 2, 8, 0);
        return new EtasContinuation(
                        RegionalEtas.of(model, box, gap, ForecastSpread.NONE),
                        history.build(),
                        Time.micros(ageDays),
                        Time.micros(ageDays + 7))
                .expectedFromPast();
    }
}
