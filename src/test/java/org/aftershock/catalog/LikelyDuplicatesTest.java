package org.aftershock.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.model.Etas;
import org.aftershock.model.SelfSimilarModel;

class LikelyDuplicatesTest {
    @Property(tries = 12, seed = "1")
    void aSimulatedCatalogHasNoneUntilASecondAgencyListsItsLargerEvents(
            @ForAll long seed, @ForAll boolean selfSimilar) {
        Events events = (selfSimilar ? SelfSimilarModel.DEFAULTS : Etas.DEFAULTS)
                .simulate(seed, OptionalInt.of(8000))
                .events();
        assertThat(LikelyDuplicates.warnings(events)).isEmpty();

        SplittableRandom random = new SplittableRandom(seed);
        Events.Builder second = new Events.Builder();
        for (int i : Arrays.copyOf(events.largestFirst(), 60)) {
            second.add(
                    "b" + i,
                    events.times()[i] + random.nextLong(-2_000_000, 2_000_000),
                    events.latitudes()[i] + 0.05,
                    events.longitudes()[i],
                    5,
                    events.magnitudes()[i] + random.nextDouble(-0.3, 0.3));
        }
        assertThat(LikelyDuplicates.warnings(
                        Events.concat(List.of(events, second.build())).inTimeOrder()))
                .singleElement()
                .asString()
                .containsPattern("likely duplicates.* at \\d{4}-\\d\\d-\\d\\dT");
    }

    @Example
    void largeEventsAmongTenSmallOnesASecondAreNoDuplicates() {
        SplittableRandom random = new SplittableRandom(1);
        Events.Builder events = new Events.Builder();
        for (int i = 0; i < 60_000; i++) {
            boolean large = i % 100 == 0;
            events.add(
                    "e" + i,
                    random.nextLong(6_000_000_000L),
                    large ? 0 : random.nextDouble(-80, 80),
                    large ? 0 : random.nextDouble(-180, 180),
                    5,
                    large ? 6 : 2);
        }
        assertThat(LikelyDuplicates.warnings(events.build().inTimeOrder())).isEmpty();
    }
}
