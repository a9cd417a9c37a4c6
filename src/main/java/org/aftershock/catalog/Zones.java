package org.aftershock.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.contract.FreeForm;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Prose;
import org.aftershock.contract.TableValues;
import org.aftershock.contract.Warning;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Named areas, one for each feature of a GeoJSON collection. A place that several hold belongs to the first. */
public final class Zones implements FreeForm {
    public static final int MOST = 1000;

    /** Outlines that were drawn along one border may cross by less than this share of the smaller area. */
    private static final double SLIVER = 1e-6;

    private static final int OVERLAPS_NAMED = 5;

    private final List<String> names;
    private final List<PolygonRegion> areas;
    private final STRtree index = new STRtree();

    private Zones(List<String> names, List<PolygonRegion> areas) {
        this.names = names;
        this.areas = areas;
        for (int zone = 0; zone < areas.size(); zone++) {
            index.insert(areas.get(zone).shape().getEnvelopeInternal(), zone);
        }
        index.build();
    }

    /** Reads GeoJSON, or the file that holds it. */
    public static Zones from(Object plain) {
        if (!(plain instanceof String file)) {
            return of(plain);
        }
        Object content = PolygonRegion.read(file, "");
        try {
            return of(content);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("names " + file + ", which " + e.getMessage(), e);
        }
    }

    public List<String> names() {
        return names;
    }

    /** A box that holds them all. */
    public Region bounds() {
        return PolygonRegion.of(plain()).bounds();
    }

    /** The rings of all outlines, each as longitude and latitude in turn. */
    public List<double[]> outlines() {
        return areas.stream()
                .map(area -> area.shape().getBoundary())
                .flatMap(rings -> IntStream.range(0, rings.getNumGeometries()).mapToObj(rings::getGeometryN))
                .map(ring -> Arrays.stream(ring.getCoordinates())
                        .flatMapToDouble(at -> DoubleStream.of(at.x, at.y))
                        .toArray())
                .toList();
    }

    /** The number of the zone that holds a place, or −1. */
    public int at(double latitude, double longitude) {
        double east = Math.IEEEremainder(longitude, 360);
        int first = -1;
        for (Object found : index.query(new Envelope(east, Math.abs(east) == 180 ? -east : east, latitude, latitude))) {
            int zone = (Integer) found;
            if ((first < 0 || zone < first) && areas.get(zone).contains(latitude, longitude)) {
                first = zone;
            }
        }
        return first;
    }

    /** The events of each zone, in their order. */
    public List<Events> divide(Events events) {
        return Stream.of(Rows.grouped(
                        events.size(), names.size(), i -> at(events.latitudes()[i], events.longitudes()[i])))
                .map(events::pick)
                .toList();
    }

    /** A warning that names the zones which overlap, if any do. */
    public List<Warning> overlaps() {
        List<String> pairs = new ArrayList<>();
        for (int zone = 0; zone < areas.size(); zone++) {
            PolygonRegion area = areas.get(zone);
            List<?> near = index.query(area.shape().getEnvelopeInternal());
            for (int other :
                    near.stream().mapToInt(Integer.class::cast).sorted().toArray()) {
                double km2 = other > zone ? area.overlapKm2(areas.get(other)) : 0;
                if (km2 > SLIVER * Math.min(area.areaKm2(), areas.get(other).areaKm2())) {
                    pairs.add("'" + names.get(zone) + "' and '" + names.get(other) + "' by " + TableValues.plain(km2)
                            + " km²");
                }
            }
        }
        return pairs.isEmpty() ? List.of() : List.of(Problem.ZONES_OVERLAP.warning(Prose.some(pairs, OVERLAPS_NAMED)));
    }

    /** The geometry itself and not its file, so that an edited outline changes the fingerprints. */
    @Override
    public Object plain() {
        List<Object> features = Lists.of(
                names.size(),
                zone -> new TreeMap<>(Map.of(
                        "type",
                        "Feature",
                        "properties",
                        Map.of("name", names.get(zone)),
                        "geometry",
                        areas.get(zone).plain())));
        return new TreeMap<>(Map.of("type", "FeatureCollection", "features", features));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Zones zones && names.equals(zones.names) && areas.equals(zones.areas);
    }

    @Override
    public int hashCode() {
        return names.hashCode();
    }

    private static Zones of(Object geoJson) {
        Map<?, ?> keys = geoJson instanceof Map<?, ?> map ? map : Map.of();
        Object listed = "Feature".equals(keys.get("type")) ? List.of(keys) : keys.get("features");
        if (!(listed instanceof List<?> features) || features.isEmpty()) {
            throw new IllegalArgumentException(
                    "must be a GeoJSON FeatureCollection of polygons, each with the property name");
        }
        if (features.size() > MOST) {
            throw new IllegalArgumentException(Prose.format(
                    "has %,d features, and may have %,d. Join some, or split the file", features.size(), MOST));
        }
        List<String> names = new ArrayList<>();
        List<PolygonRegion> areas = new ArrayList<>();
        for (Object feature : features) {
            String name = name(feature, names.size() + 1);
            if (names.contains(name)) {
                throw new IllegalArgumentException("names the features " + (names.indexOf(name) + 1) + " and "
                        + (names.size() + 1) + " both '" + name + "'. Rename one, or make them one MultiPolygon");
            }
            names.add(name);
            try {
                areas.add(PolygonRegion.of(feature));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("has a feature '" + name + "' that " + e.getMessage(), e);
            }
        }
        return new Zones(List.copyOf(names), List.copyOf(areas));
    }

    private static String name(@Nullable Object feature, int number) {
        Map<?, ?> properties =
                feature instanceof Map<?, ?> keys && keys.get("properties") instanceof Map<?, ?> own ? own : Map.of();
        return properties.entrySet().stream()
                .filter(entry -> String.valueOf(entry.getKey()).equalsIgnoreCase("name"))
                .map(Map.Entry::getValue)
                .filter(value -> value instanceof String || value instanceof Number)
                .map(value -> value.toString().strip())
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("has no name for its feature " + number
                        + ". Give each feature the property name"
                        + (properties.isEmpty()
                                ? ""
                                : "; this one has " + Prose.some(Lists.map(properties.keySet(), String::valueOf), 8))));
    }
}
