package org.aftershock.stage.groups;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Zones;
import org.aftershock.contract.BadSetting;
import org.aftershock.contract.FreeForm;
import org.aftershock.contract.Key;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Require;
import org.aftershock.estimate.groups.Grouping;
import org.jspecify.annotations.Nullable;

/** The job keys that the groups stage adds. */
public record GroupKeys(
        @Key("Ways to divide the mainshocks into groups, which are fitted apart and compared")
        Ways groups) {
    public static final GroupKeys DEFAULTS = new GroupKeys(Ways.DEFAULTS);

    /** Each key that is given is one way. */
    public record Ways(
            @Key("Ascending depths in km, with a group between each two")
            List<Double> depthKm,

            @Key("A GeoJSON file of polygons, with a group for each feature, by its property name") @Nullable
            Zones region,

            @Key("{} for the groups thrust, normal, strike-slip and odd") @Nullable
            ByFaulting faulting,

            @Key("Ascending years, dates or times, with a group between each two")
            List<Instant> period) {
        public static final Ways DEFAULTS = new Ways(List.of(), null, null, List.of());

        public Ways {
            requireEdges("depth_km", depthKm, "[0, 70, 700]");
            requireEdges("period", period, "[1976, 2000, 2025]");
            List<Grouping> all = groupings(depthKm, region, faulting, period);
            int count = all.stream().mapToInt(Grouping::size).sum();
            if (count > Zones.MOST) {
                throw new BadSetting(
                        Collections.max(all, Comparator.comparingInt(Grouping::size))
                                .key(),
                        Prose.format(
                                "brings the job to %,d groups, and it may have %,d. Join some, or make several runs",
                                count, Zones.MOST));
            }
        }

        List<Grouping> groupings() {
            return groupings(depthKm, region, faulting, period);
        }

        private static List<Grouping> groupings(
                List<Double> depthKm, @Nullable Zones region, @Nullable ByFaulting faulting, List<Instant> period) {
            return Stream.of(
                            depthKm.isEmpty() ? null : Grouping.byDepth(depthKm),
                            region == null ? null : Grouping.byRegion(region),
                            faulting == null ? null : Grouping.byFaulting(),
                            period.isEmpty() ? null : Grouping.byPeriod(period))
                    .filter(Objects::nonNull)
                    .toList();
        }

        private static <T extends Comparable<T>> void requireEdges(String key, List<T> edges, String example) {
            Require.that(
                    edges.size() != 1
                            && IntStream.range(1, edges.size())
                                    .allMatch(k -> edges.get(k - 1).compareTo(edges.get(k)) < 0),
                    key,
                    "must be two or more ascending edges, such as " + example);
        }
    }

    /** The grouping by faulting style, which has no keys. */
    public record ByFaulting() implements FreeForm {
        public static ByFaulting from(Object plain) {
            if (plain.equals(Map.of()) || plain.equals("true")) {
                return new ByFaulting();
            }
            throw new IllegalArgumentException("must be {}, or be left out");
        }

        @Override
        public Object plain() {
            return Map.of();
        }
    }
}
