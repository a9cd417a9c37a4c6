package org.aftershock.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.function.Uncheck;

/** Natural Earth's 1:50m outlines of land and of the seas within it, as rings of longitude and latitude in turn. */
record Coastlines(List<float[]> land, List<float[]> seas) {
    /** A view whose longitudes may pass ±180. */
    record Box(double west, double east, double south, double north) {}

    /** The rings that a view meets, thinned to its resolution. */
    static Coastlines within(Box box) {
        JsonNode topology = topology();
        Coastlines coasts = new Coastlines(new ArrayList<>(), new ArrayList<>());
        for (JsonNode polygon : topology.at("/objects/land/geometries/0/arcs")) {
            for (int i = 0; i < polygon.size(); i++) {
                List<double[]> ring = ring(topology, polygon.get(i));
                DoubleSummaryStatistics x =
                        ring.stream().mapToDouble(point -> point[0]).summaryStatistics();
                for (int turns = -720; turns <= 720; turns += 360) {
                    if (x.getMax() + turns >= box.west && x.getMin() + turns <= box.east) {
                        thinned(ring, turns, box).ifPresent(i == 0 ? coasts.land::add : coasts.seas::add);
                    }
                }
            }
        }
        return coasts;
    }

    /** Decodes TopoJSON's arcs with no jump at the dateline. The one ring around a pole is closed through it. */
    private static List<double[]> ring(JsonNode topology, JsonNode arcs) {
        JsonNode scale = topology.at("/transform/scale");
        JsonNode origin = topology.at("/transform/translate");
        List<double[]> ring = new ArrayList<>();
        for (JsonNode index : arcs) {
            List<double[]> arc = new ArrayList<>();
            double[] at = {origin.get(0).asDouble(), origin.get(1).asDouble()};
            for (JsonNode step : topology.get("arcs").get(index.asInt() < 0 ? ~index.asInt() : index.asInt())) {
                at = new double[] {
                    at[0] + step.get(0).asInt() * scale.get(0).asDouble(),
                    at[1] + step.get(1).asInt() * scale.get(1).asDouble()
                };
                arc.add(at);
            }
            if (index.asInt() < 0) {
                Collections.reverse(arc);
            }
            ring.addAll(arc);
        }
        for (int i = 1; i < ring.size(); i++) {
            ring.get(i)[0] += 360 * Math.rint((ring.get(i - 1)[0] - ring.get(i)[0]) / 360);
        }
        double[] last = ring.get(ring.size() - 1);
        if (Math.abs(last[0] - ring.get(0)[0]) > 180) {
            ring.addAll(List.of(new double[] {last[0], -100}, new double[] {ring.get(0)[0], -100}));
        }
        return ring;
    }

    /** Points far outside are drawn in to a margin around the view, which keeps the fill and sheds the detail. */
    private static Optional<float[]> thinned(List<double[]> ring, double shift, Box box) {
        double step = (box.east - box.west) / 900;
        double margin = Math.max(2, 20 * step);
        DoubleStream.Builder kept = DoubleStream.builder();
        double[] last = {Double.NaN, Double.NaN};
        for (double[] point : ring) {
            double x = Math.max(box.west - margin, Math.min(box.east + margin, point[0] + shift));
            double y = Math.max(box.south - margin, Math.min(box.north + margin, point[1]));
            if (!(Math.hypot(x - last[0], y - last[1]) < step)) {
                kept.add(x).add(y);
                last = new double[] {x, y};
            }
        }
        double[] points = kept.build().toArray();
        float[] closed = new float[points.length + 2];
        for (int i = 0; i < closed.length; i++) {
            closed[i] = Math.round(points[i % points.length] * 1000) / 1000f;
        }
        return points.length < 6 ? Optional.empty() : Optional.of(closed);
    }

    private static JsonNode topology() {
        URL file = Objects.requireNonNull(Coastlines.class.getResource("/org/aftershock/report/land-50m.json.gz"));
        return Uncheck.get(() -> new ObjectMapper().readTree(new GZIPInputStream(file.openStream())));
    }
}
