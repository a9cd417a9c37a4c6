package org.aftershock.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;
import org.aftershock.partition.PartitionedRuns;

class KernelDensityTest {
    @Property(tries = 10, seed = "1")
    void theTreeGivesThePlainSumWithoutTheEventsOwnKernel(@ForAll long seed) {
        Events events = PartitionedRuns.catalog(seed, 1500);
        double[] places = events.places();
        SplittableRandom random = new SplittableRandom(seed);
        double[] kernels = new double[KernelDensity.WIDTH * events.size()];
        Arrays.setAll(
                kernels,
                k -> k % 5 < 3
                        ? places[k / 5 * 3 + k % 5]
                        : k % 5 == 3 ? 0.05 * Math.pow(300, random.nextDouble()) : random.nextDouble());
        KernelDensity density = new KernelDensity(kernels);
        double errors = 0;
        for (int i = 0; i < 100; i++) {
            double plain = 0;
            for (int j = 0; j < events.size(); j++) {
                double h = kernels[5 * j + 3];
                plain += j == i
                        ? 0
                        : kernels[5 * j + 4]
                                * h
                                / (2
                                        * Math.PI
                                        * Math.pow(Sphere.chordSquared(places, 3 * i, places, 3 * j) + h * h, 1.5));
            }
            double error = density.at(places[3 * i], places[3 * i + 1], places[3 * i + 2], i) / plain - 1;
            assertThat(error).isCloseTo(0, within(0.06));
            errors += error;
        }
        assertThat(errors / 100).isCloseTo(0, within(0.01));
    }
}
