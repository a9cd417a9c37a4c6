package org.aftershock.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class MetropolisTest {
    @Test
    void findsANarrowCorrelatedNormalLawFromAPoorStart() {
        // x is normal about 3 with deviation 0.01, and y is 100 x plus a deviation of 0.1.
        ToDoubleFunction<double[]> density =
                at -> -Math.pow((at[0] - 3) / 0.01, 2) / 2 - Math.pow((at[1] - 100 * at[0]) / 0.1, 2) / 2;
        Metropolis walk = new Metropolis(new double[] {2.9, 291}, new double[] {0.2, 0.2}, new SplittableRandom(1));
        walk.adapt(density);
        double[] y = Arrays.stream(walk.draw(density, 2000, 10))
                .mapToDouble(at -> at[1])
                .toArray();
        assertThat(StatUtils.mean(y)).isCloseTo(300, within(0.1));
        assertThat(Math.sqrt(StatUtils.variance(y))).isCloseTo(Math.hypot(1, 0.1), withinPercentage(7));
    }
}
