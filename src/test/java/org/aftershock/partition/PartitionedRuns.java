package org.aftershock.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.engine.Engine;
import org.aftershock.engine.LocalEngine;
import org.aftershock.engine.Parts;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.Links;
import org.aftershock.partition.stacking.Observation;
import org.aftershock.partition.stacking.RowLimit;
import org.aftershock.partition.stacking.StackSink;
import org.aftershock.selection.Linked;
import org.aftershock.selection.Selection;

/** Awkward random catalogs, and a selection's whole answer on one from the code that the tasks run. */
public final class PartitionedRuns {
    static final long DAY = Time.MICROS_PER_DAY;

    private static final double[][] CENTRES = {
        {-17, 179.98}, {89.97, 0}, {-89.99, 40}, {34, -117}, {34.2, -117.2}, {0, 0}
    };

    private PartitionedRuns() {}

    /** Clusters on the dateline and both poles, with shared times, places and magnitudes, and lags of exactly a year. */
    public static Events catalog(long seed, int size) {
        SplittableRandom random = new SplittableRandom(seed);
        double spread = 0.03 * Math.pow(30, random.nextDouble());
        long days = 400L + random.nextInt(6000);
        List<double[]> rows = new ArrayList<>();
        Events.Builder events = new Events.Builder();
        for (int i = 0; i < size; i++) {
            double[] centre = CENTRES[random.nextInt(CENTRES.length)];
            double[] other = i == 0 ? new double[] {0, 0, 0, 3} : rows.get(random.nextInt(i));
            double time = switch (random.nextInt(8)) {
                case 0 -> other[0];
                case 1 -> other[0] + 365.25 * DAY;
                case 2, 3 -> other[0] + Math.floor(Math.pow(10, 7 + 6 * random.nextDouble()));
                default -> (double) random.nextLong(days * DAY);
            };
            boolean samePlace = random.nextInt(6) == 0;
            double latitude = samePlace ? other[1] : centre[0] + spread * random.nextGaussian();
            double longitude = samePlace
                    ? other[2]
                    : Math.abs(centre[0]) > 89
                            ? random.nextDouble(-180, 180)
                            : (centre[1] + spread * random.nextGaussian() + 540) % 360 - 180;
            double magnitude = random.nextInt(6) == 0
                    ? other[3]
                    : Math.min(8.4, 2 + Math.floor(-18 * Math.log10(1 - random.nextDouble()) * 1.3) / 10);
            rows.add(new double[] {
                time, Math.abs(latitude) > 90 ? Math.copySign(180, latitude) - latitude : latitude, longitude, magnitude
            });
            events.add(
                    "e" + random.nextInt(1000) + "-" + i,
                    (long) time - 3000 * DAY,
                    rows.get(i)[1],
                    longitude,
                    5 * random.nextInt(10),
                    magnitude);
        }
        return events.build();
    }

    static DistributedCatalog spread(Events events, int partitions) {
        Engine engine = new LocalEngine();
        List<Events> blocks = IntStream.range(0, partitions)
                .mapToObj(part -> events.where(i -> i % partitions == part))
                .toList();
        return new DistributedCatalog(engine, engine.tasks(blocks), size -> partitions);
    }

    static long end(Events events) {
        return Arrays.stream(events.times()).max().orElseThrow();
    }

    static PlainRules.Answer answer(Events events, int partitions, Selection rule, Observation observation) {
        return answer(events, partitions, rule, 0, observation, Long.MAX_VALUE / 1000);
    }

    static PlainRules.Answer answer(
            Events events, int partitions, Selection rule, int output, Observation observation, long maxRows) {
        DistributedCatalog catalog = spread(events, partitions);

        Linked linked = rule.link(catalog, "rule", observation.end(), 1);
        PlainRules.Answer answer = new PlainRules.Answer();
        List<String> ids = new ArrayList<>();
        for (Links links : linked.links().collect()) {
            for (int i = 0; i < links.ids().size(); i++) {
                ids.add(links.ids().get(i));
                if (links.parentIds().length(i) > 0) {
                    answer.parents().put(links.ids().get(i), links.parentIds().get(i));
                }
            }
        }
        assertThat(ids).hasSize(events.size()).doesNotHaveDuplicates();
        Map<String, Double> unlisted = new HashMap<>();
        StackSink sink = new StackSink() {
            @Override
            public void mainshock(Events from, int i, double followUpDays, double aftershockCount, boolean complex) {
                assertThat(answer.followUps().put(from.ids().get(i), followUpDays))
                        .isNull();
                unlisted.merge(from.ids().get(i), aftershockCount, Double::sum);
            }

            @Override
            public void aftershock(
                    Events mainshocks, int mainshock, Events from, int i, double distanceKm, double weight) {
                answer.rows()
                        .add(mainshocks.ids().get(mainshock) + ">" + from.ids().get(i));
                unlisted.merge(mainshocks.ids().get(mainshock), -weight, Double::sum);
                assertThat(distanceKm).isCloseTo(mainshocks.distanceKm(mainshock, from, i), within(1e-9));
            }
        };
        for (Parts<StackSink.Factory> sources :
                rule.stack(catalog, output, linked.edges(), observation, new RowLimit("rule", maxRows))) {
            sources.map((part, source) -> {
                source.emit(sink);
                return part;
            });
        }
        assertThat(unlisted.values()).as("each count less its rows' weights").allMatch(rest -> Math.abs(rest) < 1e-6);
        Collections.sort(answer.rows());
        return answer;
    }
}
