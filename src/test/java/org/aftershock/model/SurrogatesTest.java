package org.aftershock.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.junit.jupiter.api.Test;

class SurrogatesTest {
    private static final Instant START = Instant.parse("1980-01-01T00:00:00Z");
    private static final Instant CHANGE = Instant.parse("1990-01-01T00:00:00Z");
    private static final long END = Time.micros(Instant.parse("2000-01-01T00:00:00Z"));

    @Test
    void rootsKeepTheirMagnitudesAndSpreadEvenlyOverTheirOwnPeriodOfCompleteness() {
        Events drawn = surrogates(10_000).draw(0, 1).orElseThrow();
        Events kept = drawn.where(i -> drawn.magnitudes()[i] == 2.2);
        assertThat(kept.size()).isBetween(400, 1000);
        assertThat(drawn.times()[0]).isGreaterThanOrEqualTo(Time.micros(CHANGE));
        assertThat(Time.days(kept.times()[kept.size() / 2] - Time.micros(CHANGE)))
                .isCloseTo(3652 / 2.0, within(250.0));
    }

    @Test
    void surrogatesDifferInTheShareOfTheirRootsThatSwarmsReplace() {
        double[] shares = IntStream.range(0, 40)
                .mapToObj(seed -> surrogates(10_000).draw(0, seed).orElseThrow())
                .mapToDouble(drawn ->
                        1 - drawn.where(i -> drawn.magnitudes()[i] == 2.2).size() / 1000.0)
                .sorted()
                .toArray();
        assertThat(shares[0]).isLessThan(0.05);
        assertThat(shares[39]).isBetween(0.45, 0.6);
    }

    @Test
    void aCascadeThatOutgrowsTheLimitGivesNoSurrogate() {
        assertThat(surrogates(2000).draw(1, 1)).isEmpty();
    }

    private static Surrogates surrogates(int maxEvents) {
        Events.Builder roots = new Events.Builder();
        IntStream.range(0, 1000).forEach(i -> roots.add("r" + i, END - i, 34, -117, 5, 2.2));
        return new Surrogates(
                roots.build(),
                roots.build(),
                Completeness.steps(new TreeMap<>(Map.of(START, 3.0, CHANGE, 2.0))),
                Time.micros(START),
                END,
                1,
                7,
                maxEvents);
    }
}
