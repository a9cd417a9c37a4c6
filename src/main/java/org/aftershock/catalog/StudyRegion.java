package org.aftershock.catalog;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aftershock.contract.BadSetting;
import org.aftershock.contract.FreeForm;
import org.aftershock.contract.Require;

/** The part of the Earth to which a catalog is cut: a box, a circle or polygons. Its edge belongs to it. */
public interface StudyRegion extends FreeForm {
    boolean contains(double latitude, double longitude);

    /** On the sphere. */
    double areaKm2();

    /** A box that holds it. */
    Region bounds();

    /** Reads a box as keys, a list or {@code west,east,south,north}; a circle; GeoJSON; or the name of a GeoJSON file. */
    static StudyRegion from(Object plain) {
        if (plain instanceof String text) {
            return namesAFile(text)
                    ? PolygonRegion.of(PolygonRegion.read(text, ", or a box as west,east,south,north"))
                    : from(Stream.of(text.split(",", -1))
                            .map(String::strip)
                            .map(part ->
                                    part.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)") ? (Object) Double.valueOf(part) : part)
                            .toList());
        }
        if (plain instanceof List<?> edges
                && edges.size() == 4
                && edges.stream().allMatch(Number.class::isInstance)) {
            return from(
                    Map.of("west", edges.get(0), "east", edges.get(1), "south", edges.get(2), "north", edges.get(3)));
        }
        if (plain instanceof Map<?, ?> keys) {
            if (keys.containsKey("type")) {
                return PolygonRegion.of(keys);
            }
            try {
                if (keys.keySet().equals(Set.of("west", "east", "south", "north"))) {
                    return new Box(new Region(
                            number(keys, "west"), number(keys, "east"), number(keys, "south"), number(keys, "north")));
                }
                if (keys.keySet().equals(Set.of("latitude", "longitude", "radius_km"))) {
                    return new Circle(number(keys, "latitude"), number(keys, "longitude"), number(keys, "radius_km"));
                }
            } catch (BadSetting e) {
                throw new IllegalArgumentException("is no region: " + e.getMessage(), e);
            }
        }
        throw new IllegalArgumentException(
                "must be a box such as -121,-114,32,37 (west,east,south,north), a circle such as {latitude: 35, longitude: -117, radius_km: 100}, or a GeoJSON file");
    }

    /** False for text that is meant as a list of numbers. */
    static boolean namesAFile(String text) {
        return !text.matches("[-+\\d.,\\s]*");
    }

    private static double number(Map<?, ?> keys, String key) {
        if (keys.get(key) instanceof Number number) {
            return number.doubleValue();
        }
        throw new BadSetting(key, "must be a number");
    }

    /** Between two meridians and two parallels. */
    record Box(Region bounds) implements StudyRegion {
        public Box {
            Require.that(bounds.areaKm2() > 0, "the box", "has no area");
        }

        @Override
        public boolean contains(double latitude, double longitude) {
            return bounds.contains(latitude, longitude);
        }

        @Override
        public double areaKm2() {
            return bounds.areaKm2();
        }

        @Override
        public Object plain() {
            return new TreeMap<>(Map.of(
                    "west", bounds.west(), "east", bounds.east(), "south", bounds.south(), "north", bounds.north()));
        }
    }

    /** Within a great-circle distance of a centre. */
    record Circle(double latitude, double longitude, double radiusKm) implements StudyRegion {
        public Circle {
            Require.within("latitude", latitude, -90, 90);
            Require.within("longitude", longitude, -360, 360);
            Require.within("radius_km", radiusKm, 0.001, 20_015);
        }

        @Override
        public boolean contains(double north, double east) {
            return Sphere.distanceKm(latitude, longitude, north, east) <= radiusKm;
        }

        @Override
        public double areaKm2() {
            return Math.PI * Sphere.chordSquared(radiusKm);
        }

        @Override
        public Region bounds() {
            double angle = radiusKm / Sphere.RADIUS_KM;
            double south = latitude - Math.toDegrees(angle);
            double north = latitude + Math.toDegrees(angle);
            if (south <= -90 || north >= 90) {
                return new Region(-180, 180, Math.max(-90, south), Math.min(90, north));
            }
            double half = Math.toDegrees(Math.asin(Math.sin(angle) / Math.cos(Math.toRadians(latitude))));
            return new Region(
                    Math.IEEEremainder(longitude - half, 360), Math.IEEEremainder(longitude + half, 360), south, north);
        }

        @Override
        public Object plain() {
            return new TreeMap<>(Map.of("latitude", latitude, "longitude", longitude, "radius_km", radiusKm));
        }
    }
}
