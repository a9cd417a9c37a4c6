package org.aftershock.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.junit.jupiter.api.Test;

class FollowedSequenceTest {
    private static final double KM_PER_DEGREE = 6371 * Math.PI / 180;

    /** Each event is days, km east on the equator, depth and magnitude. The first lies just west of the dateline. */
    private static Events events(double[]... rows) {
        Events.Builder events = new Events.Builder();
        for (double[] row : rows) {
            events.add(
                    "e" + events.size(),
                    Time.micros(row[0]),
                    0,
                    Math.IEEEremainder(179.9 + row[1] / KM_PER_DEGREE, 360),
                    row[2],
                    row[3]);
        }
        return events.build();
    }

    private static double[] at(double days, double km, double magnitude) {
        return new double[] {days, km, 10, magnitude};
    }

    @Test
    void theZoneGrowsWithEachLargeEventInItsDiscsAndOnlyUpToTheTimeOfIssue() {
        // Up to M 5.8 every disc has 20 km. The M 4.4 is too small to add one, and the last M 5 lies in none.
        Events events = events(at(0, 0, 5.5), at(1, 18, 4.5), at(2, 36, 5), at(3, -19, 4.4), at(4, 60, 5));
        assertThat(FollowedSequence.of(events, 0, Time.micros(0.5), null).zone().radiusKm())
                .isEqualTo(20);
        assertThat(FollowedSequence.of(events, 0, Time.micros(1), null).zone().radiusKm())
                .isCloseTo(29, within(0.01));
        AftershockZone zone =
                FollowedSequence.of(events, 0, Time.micros(9), null).zone();
        assertThat(zone.radiusKm()).isCloseTo(38, within(0.01));
        assertThat(zone.distanceKm(events, 1)).isLessThan(0.2);
        assertThat(FollowedSequence.of(events, 0, Time.micros(9), 7.0).zone())
                .isEqualTo(new AftershockZone(0, 179.9, 7, -40, 60));
    }

    @Test
    void aLargerEventInTheZoneBecomesTheMainshockUnlessItIsFarDeeper() {
        Events events = events(at(0, 0, 5.5), new double[] {1, 0, 400, 7}, at(2, 15, 6.5), at(3, 0, 5));
        assertThat(FollowedSequence.of(events, 0, Time.micros(1.5), null).mainshock())
                .isZero();
        FollowedSequence later = FollowedSequence.of(events, 0, Time.micros(5), null);
        assertThat(List.of(later.first(), later.mainshock())).containsExactly(0, 2);
        assertThat(later.zone().radiusKm()).isCloseTo(2 * Math.pow(10, -2.44 + 0.59 * 6.5), within(1e-9));
        assertThat(FollowedSequence.of(events, 3, Time.micros(5), null).mainshock())
                .isEqualTo(2);
    }

    @Property(seed = "28", tries = 40)
    void noNearbyCentreHoldsTheDiscsInASmallerCircle(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        AftershockZone middle = new AftershockZone(random.nextDouble(-90, 90), random.nextDouble(-180, 180), 1);
        List<AftershockZone> discs = IntStream.range(0, random.nextInt(1, 7))
                .mapToObj(k -> middle.moved(random.nextDouble(300), random.nextDouble(7))
                        .withRadius(random.nextDouble(20, 200)))
                .toList();
        ToDoubleFunction<AftershockZone> needed = centre -> discs.stream()
                .mapToDouble(disc -> centre.distanceKm(disc.latitude(), disc.longitude()) + disc.radiusKm())
                .max()
                .orElseThrow();
        AftershockZone found = EnclosingCircle.of(discs);
        assertThat(needed.applyAsDouble(found)).isCloseTo(found.radiusKm(), within(1e-6));
        for (int k = 0; k < 200; k++) {
            assertThat(needed.applyAsDouble(found.moved(random.nextDouble(30), k)))
                    .isGreaterThan(found.radiusKm() - 0.02);
        }
    }

    @Test
    void anEarlierSequenceDoesNotRaiseTheOrdinaryRate() {
        // One M 3 every ten days, and a burst of 500 among them.
        double[][] rows = Stream.of(
                        IntStream.range(0, 400).mapToObj(k -> at(10 * k + 0.5, 0, 3)),
                        IntStream.range(0, 500).mapToObj(k -> at(2001 + k / 100.0, 0, 3)),
                        Stream.<double[]>of(at(4000, 0, 6)))
                .flatMap(each -> each)
                .toArray(double[][]::new);
        Events events = events(rows).inTimeOrder();
        OrdinaryRate rate = OrdinaryRate.of(
                        new ObservedCatalog(events, 0, Time.FOREVER),
                        FollowedSequence.of(events, 900, Time.FOREVER, null),
                        3)
                .orElseThrow();
        assertThat(rate.probability(5, 7)).isCloseTo(0.1 * 7 / 100, withinPercentage(4));
    }
}
