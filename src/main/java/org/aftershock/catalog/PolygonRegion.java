package org.aftershock.catalog;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * The union of GeoJSON polygons, less their holes. As in GeoJSON, an edge is straight in longitude and latitude. One
 * that would span more than 180° crosses the dateline instead, unless it runs right round from −180 to 180.
 */
final class PolygonRegion implements StudyRegion {
    private static final long MOST_BYTES = 4 << 20;
    private static final GeometryFactory PLANE = new GeometryFactory();

    /** Each polygon's rings of positions, as given. */
    private final List<List<List<List<Double>>>> polygons;

    /** The same, cut at the dateline and joined. */
    private final Geometry shape;

    private transient @Nullable IndexedPointInAreaLocator locator;

    private PolygonRegion(List<List<List<List<Double>>>> polygons) {
        this.polygons = polygons;
        Geometry world = PLANE.toGeometry(new org.locationtech.jts.geom.Envelope(-180, 180, -90, 90));
        List<Geometry> pieces = new ArrayList<>();
        for (List<List<List<Double>>> rings : polygons) {
            Polygon polygon = polygon(rings);
            for (int turns = -2; turns <= 2; turns++) {
                Geometry moved = AffineTransformation.translationInstance(360.0 * turns, 0)
                        .transform(polygon);
                pieces.addAll(polygonsOf(OverlayNGRobust.overlay(moved, world, OverlayNG.INTERSECTION)));
            }
        }
        if (pieces.isEmpty()) {
            throw new IllegalArgumentException("holds no Polygon or MultiPolygon with an area");
        }
        shape = OverlayNGRobust.union(pieces);
    }

    /** The content of a GeoJSON file. */
    static Object read(String file, String otherwise) {
        if (file.matches("[a-z][a-z0-9]+://.*")) {
            throw new IllegalArgumentException(
                    "names " + file
                            + ", which is not a file of this machine. Copy it here, or put its text into the job as the key's value");
        }
        try {
            if (Files.size(Path.of(file)) > MOST_BYTES) {
                throw new IllegalArgumentException("names " + file + ", which is over 4 MB. Simplify its outline");
            }
            return Objects.requireNonNullElse(
                    new ObjectMapper().readValue(Files.readAllBytes(Path.of(file)), Map.class), Map.of());
        } catch (JsonProcessingException e) {
            String where =
                    e.getLocation() == null ? "" : " (line " + e.getLocation().getLineNr() + ")";
            throw new IllegalArgumentException("names " + file + ", which is not GeoJSON" + where, e);
        } catch (IOException | InvalidPathException e) {
            throw new IllegalArgumentException(
                    "names " + file + ", which cannot be read. Give a GeoJSON file" + otherwise, e);
        }
    }

    static PolygonRegion of(@Nullable Object geoJson) {
        return new PolygonRegion(polygonsIn(geoJson)
                .map(polygon -> items(polygon).map(PolygonRegion::positions).toList())
                .toList());
    }

    @Override
    public boolean contains(double latitude, double longitude) {
        double east = Math.IEEEremainder(longitude, 360);
        return covers(east, latitude) || (Math.abs(east) == 180 && covers(-east, latitude));
    }

    @Override
    public double areaKm2() {
        return areaKm2(shape);
    }

    /** The area that this region shares with another. */
    double overlapKm2(PolygonRegion other) {
        return areaKm2(OverlayNGRobust.overlay(shape, other.shape, OverlayNG.INTERSECTION));
    }

    /** In longitude and latitude, cut at the dateline. */
    Geometry shape() {
        return shape;
    }

    private static double areaKm2(Geometry shape) {
        double area = 0;
        for (Polygon polygon : polygonsOf(shape)) {
            area += steradians(polygon.getExteriorRing());
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                area -= steradians(polygon.getInteriorRingN(hole));
            }
        }
        return area * Sphere.RADIUS_KM * Sphere.RADIUS_KM;
    }

    /** The box leaves out the widest stretch of longitude that no polygon touches. */
    @Override
    public Region bounds() {
        var all = shape.getEnvelopeInternal();
        Region best = new Region(all.getMinX(), all.getMaxX(), all.getMinY(), all.getMaxY());
        double reached = all.getMinX();
        for (var piece : polygonsOf(shape).stream()
                .map(Geometry::getEnvelopeInternal)
                .sorted()
                .toList()) {
            if (piece.getMinX() - reached > 360 - best.widthDegrees()) {
                best = new Region(piece.getMinX(), reached, all.getMinY(), all.getMaxY());
            }
            reached = Math.max(reached, piece.getMaxX());
        }
        return best;
    }

    /** The geometry itself and not its file, so that an edited outline changes the fingerprints. */
    @Override
    public Object plain() {
        return new TreeMap<>(Map.of("type", "MultiPolygon", "coordinates", polygons));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PolygonRegion region && polygons.equals(region.polygons);
    }

    @Override
    public int hashCode() {
        return polygons.hashCode();
    }

    private synchronized boolean covers(double east, double north) {
        if (locator == null) {
            locator = new IndexedPointInAreaLocator(shape);
        }
        return locator.locate(new Coordinate(east, north)) != org.locationtech.jts.geom.Location.EXTERIOR;
    }

    private static Stream<?> polygonsIn(@Nullable Object geoJson) {
        Map<?, ?> keys = geoJson instanceof Map<?, ?> map ? map : Map.of();
        return switch (String.valueOf(keys.get("type"))) {
            case "FeatureCollection" -> items(keys.get("features")).flatMap(PolygonRegion::polygonsIn);
            case "GeometryCollection" -> items(keys.get("geometries")).flatMap(PolygonRegion::polygonsIn);
            case "Feature" -> polygonsIn(keys.get("geometry"));
            case "MultiPolygon" -> items(keys.get("coordinates"));
            case "Polygon" -> Stream.of(items(keys.get("coordinates")).toList());
            default ->
                throw new IllegalArgumentException(
                        "must hold only Polygons and MultiPolygons, not a geometry of type " + keys.get("type"));
        };
    }

    private static Stream<?> items(@Nullable Object list) {
        if (list instanceof List<?> items && !items.isEmpty()) {
            return items.stream();
        }
        throw new IllegalArgumentException("is not valid GeoJSON: a list of features, rings or positions is missing");
    }

    private static List<List<Double>> positions(Object ring) {
        return items(ring)
                .map(position -> {
                    if (position instanceof List<?> pair
                            && pair.size() >= 2
                            && pair.get(0) instanceof Number east
                            && pair.get(1) instanceof Number north
                            && Math.abs(east.doubleValue()) <= 360
                            && Math.abs(north.doubleValue()) <= 90) {
                        return List.of(east.doubleValue(), north.doubleValue());
                    }
                    throw new IllegalArgumentException("has the position " + position
                            + ". GeoJSON gives the longitude and then the latitude, in degrees");
                })
                .toList();
    }

    private static Polygon polygon(List<List<List<Double>>> rings) {
        LinearRing shell = ring(rings.get(0), rings.get(0).get(0).get(0));
        double middle = shell.getEnvelopeInternal().centre().x;
        Polygon polygon = PLANE.createPolygon(
                shell, rings.stream().skip(1).map(hole -> ring(hole, middle)).toArray(LinearRing[]::new));
        TopologyValidationError fault = new IsValidOp(polygon).getValidationError();
        if (fault != null) {
            throw new IllegalArgumentException(
                    "is not a valid polygon: " + fault.getMessage().toLowerCase(Locale.ROOT) + " at longitude "
                            + fault.getCoordinate().x + ", latitude " + fault.getCoordinate().y);
        }
        return polygon;
    }

    /** The ring with no jump at the dateline, starting within half a turn of a longitude. An open one is closed. */
    private static LinearRing ring(List<List<Double>> positions, double near) {
        CoordinateList points = new CoordinateList();
        double shift = 360 * Math.rint((near - positions.get(0).get(0)) / 360);
        for (int k = 0; k <= positions.size(); k++) {
            List<Double> position = positions.get(k % positions.size());
            double step = k == 0 ? 0 : position.get(0) - positions.get(k - 1).get(0);
            shift -= Math.abs(step) > 180 && Math.abs(step) != 360 ? Math.copySign(360, step) : 0;
            points.add(new Coordinate(position.get(0) + shift, position.get(1)), false);
        }
        if (points.size() < 4) {
            throw new IllegalArgumentException("has a ring of fewer than three corners");
        }
        if (!points.getCoordinate(0).equals2D(points.getCoordinate(points.size() - 1))) {
            throw new IllegalArgumentException(
                    "has a ring that runs round a pole. Close it along the meridians −180 and 180 and the pole, and cut any other edge of over 180° in two");
        }
        return PLANE.createLinearRing(points.toCoordinateArray());
    }

    private static List<Polygon> polygonsOf(Geometry geometry) {
        return IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(geometry::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(Polygon.class::cast)
                .toList();
    }

    /** The integral of sin(latitude) by longitude along the ring, which has a closed form on each edge. */
    private static double steradians(LinearRing ring) {
        double sum = 0;
        for (int k = 1; k < ring.getNumPoints(); k++) {
            Coordinate from = ring.getCoordinateN(k - 1);
            Coordinate to = ring.getCoordinateN(k);
            double half = Math.toRadians(to.y - from.y) / 2;
            sum += Math.toRadians(to.x - from.x)
                    * Math.sin(Math.toRadians(from.y) + half)
                    * (half == 0 ? 1 : Math.sin(half) / half);
        }
        return Math.abs(sum);
    }
}
