package org.aftershock.selection.nearestneighbor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.engine.Engine;
import org.aftershock.engine.LocalEngine;
import org.aftershock.job.Settings;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.selection.Linked;
import org.junit.jupiter.api.Test;

class RoundedPlacesTest {
    @Test
    void eventsThatShareOnlyARoundedPlaceAreNotLinkedAcrossYears() {
        SplittableRandom random = new SplittableRandom(1);
        Events.Builder poisson = new Events.Builder();
        IntStream.range(0, 600)
                .forEach(i -> poisson.add(
                        "e" + i,
                        random.nextLong(Time.micros(20 * 365)),
                        42 + random.nextInt(10) / 10.0,
                        13 + random.nextInt(10) / 10.0,
                        5,
                        2));
        Events events = poisson.build();

        Linked auto = link(events, "auto");
        assertThat(auto.edges().collect().get(0).ids().size()).isLessThan(10);
        assertThat(auto.warnings()).singleElement().asString().contains("at most 5.6 km");
        Linked exact = link(events, "0.001");
        assertThat(exact.edges().collect().get(0).ids().size()).isGreaterThan(400);
        assertThat(exact.warnings()).singleElement().asString().contains("false links", "min_distance_km to auto");
    }

    private static Linked link(Events events, String least) {
        Engine engine = new LocalEngine();
        return Settings.bind(NearestNeighbor.class, List.of("log10_threshold=-4", "min_distance_km=" + least))
                .link(new DistributedCatalog(engine, engine.tasks(List.of(events)), size -> 1), "s", 0, 1);
    }
}
