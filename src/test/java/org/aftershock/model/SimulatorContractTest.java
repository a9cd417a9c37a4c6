package org.aftershock.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.contract.UserError;
import org.aftershock.job.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulatorContractTest {
    static Set<String> models() {
        return Simulator.all().keySet();
    }

    private static Simulator model(String name, String... settings) {
        return Settings.bind(Simulator.all().get(name).getClass(), List.of(settings));
    }

    private static String csv(Simulation simulation) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        simulation.writeCsv(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @MethodSource("models")
    void theSeedAloneDecidesTheCatalog(String name) throws IOException {
        Simulator model = model(name, "background.years=1");
        String first = csv(model.simulate(3, OptionalInt.empty()));
        assertThat(csv(model.simulate(3, OptionalInt.empty()))).isEqualTo(first);
        assertThat(csv(model.simulate(4, OptionalInt.empty()))).isNotEqualTo(first);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aWantedSizeIsMetExactlyWithinTheSpan(String name) {
        for (String thinned : List.of("thinning.enabled=false", "thinning.enabled=true")) {
            for (int wanted : new int[] {1, 100, 20_000}) {
                Simulation simulation =
                        model(name, "background.years=1", thinned).simulate(1, OptionalInt.of(wanted));
                long[] times = simulation.events().times();
                assertThat(times).hasSize(wanted).isSorted();
                assertThat(simulation.end()).isGreaterThan(times[wanted - 1]);
                assertThat(Time.instant(simulation.end())).isBefore("1991-01-02T00:00:00Z");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void theFileHoldsTheSameEventsAndEveryParentComesEarlier(String name) throws IOException {
        Simulation simulation = model(name, "background.layout=worldwide", "background.start=1969")
                .simulate(2, OptionalInt.of(3000));
        Events events = simulation.events();
        List<String> lines = csv(simulation).lines().toList();
        assertThat(lines).hasSize(3001).first().isEqualTo("id,time,latitude,longitude,depth,mag,parent_id");
        assertThat(events.timeOrder()).isSorted();
        assertThat(IntStream.range(0, 3000).mapToObj(events.ids()::get)).doesNotHaveDuplicates();
        for (int i = 0; i < events.size(); i++) {
            String[] fields = lines.get(i + 1).split(",", -1);
            int parent = simulation.parentRow(i);
            assertThat(fields[0]).isEqualTo(events.ids().get(i));
            assertThat(Instant.parse(fields[1])).isEqualTo(Time.instant(events.times()[i]));
            assertThat(Arrays.stream(fields, 2, 6).map(Double::valueOf))
                    .containsExactly(events.latitudes()[i], events.longitudes()[i], 10.0, events.magnitudes()[i]);
            assertThat(fields[6])
                    .isEqualTo(
                            parent == Simulation.BACKGROUND ? "" : events.ids().get(parent));
            assertThat(parent == Simulation.BACKGROUND || events.times()[parent] < events.times()[i])
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void noEventLeavesASquareOnTheDateline(String name) {
        Events events = model(name, "background.latitude=0", "background.longitude=180", "background.years=2")
                .simulate(5, OptionalInt.empty())
                .events();
        double halfDegrees = 300 / 111.195;
        assertThat(Arrays.stream(events.latitudes()).map(Math::abs).max().orElseThrow())
                .isBetween(0.9 * halfDegrees, halfDegrees + 0.01);
        assertThat(Arrays.stream(events.longitudes())
                        .map(x -> 180 - Math.abs(x))
                        .max()
                        .orElseThrow())
                .isBetween(0.9 * halfDegrees, halfDegrees + 0.01);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aBackgroundDrawnFromACatalogScattersAboutItsEpicentres(String name) {
        Events.Builder pole = new Events.Builder();
        pole.add("a", 0, 90, 0, 5, 4);
        Simulation simulation = model(name, "background.years=5").simulate(1, OptionalInt.empty(), pole.build());
        double meanKm = IntStream.range(0, simulation.events().size())
                .filter(i -> simulation.parentRow(i) == Simulation.BACKGROUND)
                .mapToDouble(i -> (90 - simulation.events().latitudes()[i]) * 111.195)
                .average()
                .orElseThrow();
        assertThat(meanKm).isCloseTo(5 * Math.sqrt(Math.PI / 2), withinPercentage(3));
    }

    @ParameterizedTest
    @MethodSource("models")
    void theLimitOnEventsStopsARun(String name) {
        assertThatThrownBy(() -> model(name, "limits.max_events=23000").simulate(1, OptionalInt.empty()))
                .isInstanceOf(TooManyEvents.class)
                .hasMessageContaining("23,000");
    }

    @ParameterizedTest
    @MethodSource("models")
    void aLoneSequenceTooSmallForTheWantedSizeIsRefused(String name) {
        Simulator model =
                model(name, "background.events_per_day=0", "background.mainshock_magnitude=3", "max_magnitude=3");
        assertThatThrownBy(() -> model.simulate(1, OptionalInt.of(100_000)))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("mainshock_magnitude");
    }
}
