package org.aftershock.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineTest {
    @Property(tries = 30, seed = "1")
    void withSmallOwnErrorsItIsOrdinaryRegression(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Line.Point> points = IntStream.range(0, 8)
                .mapToObj(x -> new Line.Point(x, 3 + x + random.nextGaussian(), 1e-6))
                .toList();
        SimpleRegression peer = new SimpleRegression();
        points.forEach(point -> peer.addData(point.x(), point.y()));
        Line line = new Line(points, false);
        assertThat(line.slope().high()).isCloseTo(peer.getSlope() + peer.getSlopeConfidenceInterval(), within(1e-7));
        assertThat(line.at(0).stdError()).isCloseTo(peer.getInterceptStdErr(), within(1e-9));
        if (line.slope().low() > 0) {
            assertThat(line.at(line.root().low()).high()).isCloseTo(0, within(1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void pointsThatLineUpByLuckKeepTheirOwnErrors(boolean weighted) {
        Line line = new Line(
                IntStream.range(0, 3)
                        .mapToObj(x -> new Line.Point(x, 0.1 * x, 0.2))
                        .toList(),
                weighted);
        assertThat(line.slope().stdError()).isCloseTo(0.2 / Math.sqrt(2), within(1e-12));
        assertThat(line.root().low()).isNaN();
    }
}
