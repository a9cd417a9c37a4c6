package org.aftershock.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StudyRegionTest {
    private static final double EARTH_KM2 = 4 * Math.PI * 6371 * 6371;

    @Property(tries = 40, seed = "1")
    void theAreaIsTheShareOfRandomPointsInsideAndTheBoundsHoldThem(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double west = random.nextDouble(-180, 180);
        for (StudyRegion region : List.of(
                StudyRegion.from(List.of(west, east(west, 100), -20, 50)),
                StudyRegion.from(Map.of("latitude", random.nextDouble(-90, 90), "longitude", west, "radius_km", 4000)),
                polygon(
                        ring(west, -40, east(west, 150), -10, east(west, 30), 70),
                        ring(east(west, 35), 0, east(west, 60), 0, east(west, 40), 20)))) {
            int inside = 0;
            Region bounds = region.bounds();
            for (int k = 0; k < 4000; k++) {
                double latitude = Math.toDegrees(Math.asin(random.nextDouble(-1, 1)));
                double longitude = random.nextDouble(-180, 180);
                inside += region.contains(latitude, longitude) ? 1 : 0;
                assertThat(bounds.contains(latitude, longitude) || !region.contains(latitude, longitude))
                        .isTrue();
            }
            double expected = 4000 * region.areaKm2() / EARTH_KM2;
            assertThat((double) inside).isCloseTo(expected, within(4.5 * Math.sqrt(expected)));
            assertThat(StudyRegion.from(region.plain())).isEqualTo(region);
        }
    }

    @Test
    void aRectangleAcrossTheDatelineIsOneRegionHoweverItIsWritten() {
        double exact = EARTH_KM2 * 20 / 360 * Math.sin(Math.toRadians(30)) / 2;
        for (StudyRegion region : List.of(
                StudyRegion.from("170,-170,0,30"),
                polygon(ring(170, 0, -170, 0, -170, 30, 170, 30)),
                polygon(ring(170, 0, 190, 0, 190, 30, 170, 30)),
                StudyRegion.from(Map.of(
                        "type",
                        "MultiPolygon",
                        "coordinates",
                        List.of(
                                List.of(ring(170, 0, 180, 0, 180, 30, 170, 30)),
                                List.of(ring(-180, 0, -170, 0, -170, 30, -180, 30)),
                                List.of(ring(171, 1, 175, 1, 175, 5))))))) {
            assertThat(region.areaKm2()).isCloseTo(exact, withinPercentage(1e-9));
            assertThat(region.bounds().widthDegrees()).isCloseTo(20, within(1e-9));
            assertThat(DoubleStream.of(170, 180, -180, -170).allMatch(longitude -> region.contains(30, longitude)))
                    .isTrue();
            assertThat(region.contains(10, 0)).isFalse();
        }
    }

    @Test
    void whatIsNoRegionIsRefusedWithItsReason() {
        Map.<Object, String>of(
                        "1,2,3",
                        "must be a box",
                        "-121,-114,37,32",
                        "north must be from 37",
                        "missing.geojson",
                        "cannot be read",
                        Map.of("type", "Point"),
                        "type Point",
                        Map.of("type", "Polygon", "coordinates", List.of(ring(0, 0, 1, 1, 1, 0, 0, 1))),
                        "self-intersection",
                        Map.of("type", "Polygon", "coordinates", List.of(ring(34, -117, 35, -117, 35, -116))),
                        "longitude and then the latitude",
                        Map.of("type", "Polygon", "coordinates", List.of(ring(0, 80, 120, 80, -120, 80))),
                        "round a pole")
                .forEach((plain, reason) ->
                        assertThatThrownBy(() -> StudyRegion.from(plain)).hasMessageContaining(reason));
    }

    private static double east(double longitude, double by) {
        return Math.IEEEremainder(longitude + by, 360);
    }

    private static StudyRegion polygon(Object... rings) {
        return StudyRegion.from(Map.of("type", "Polygon", "coordinates", List.of(rings)));
    }

    private static List<List<Double>> ring(double... numbers) {
        return IntStream.range(0, numbers.length / 2)
                .mapToObj(k -> List.of(numbers[2 * k], numbers[2 * k + 1]))
                .toList();
    }
}
