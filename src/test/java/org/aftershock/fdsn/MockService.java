package org.aftershock.fdsn;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An FDSN event service on loopback, with the habits and faults that real ones have. */
public final class MockService implements AutoCloseable {
    public record Quake(
            String id,
            Instant time,
            double latitude,
            double longitude,
            double depthKm,
            double magnitude,
            String type) {}

    /** What the service does with a request for more events than its cap. */
    public enum OverCap {
        ANSWERS_400,
        ANSWERS_413,
        CUTS_SILENTLY
    }

    /** Takes the place of the next reply. It is given the body that should have been sent. */
    public interface Fault {
        void answer(HttpExchange exchange, byte[] body) throws IOException;
    }

    public static final Fault NONE = (exchange, body) -> send(exchange, 200, body);

    public final List<Quake> quakes = new CopyOnWriteArrayList<>();
    public final Queue<Fault> faults = new ConcurrentLinkedQueue<>();
    public final List<Map<String, String>> requests = new CopyOnWriteArrayList<>();
    public volatile int cap = 100;
    public volatile OverCap overCap = OverCap.ANSWERS_400;
    public volatile Set<String> formats = Set.of("xml", "text", "csv");
    public volatile boolean strictBounds;
    public volatile boolean ignoresFilters;
    public volatile boolean roundsToSeconds;

    private final HttpServer server;

    public MockService() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/fdsnws/event/1/query", exchange -> {
            try (exchange) {
                answer(exchange);
            }
        });
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public static Fault status(int status, String... header) {
        return (exchange, body) -> {
            if (header.length > 0) {
                exchange.getResponseHeaders().add(header[0], header[1]);
            }
            send(exchange, status, "<html><title>Not now</title></html>".getBytes(StandardCharsets.UTF_8));
        };
    }

    /** Sends the first half of the lines, having promised them all. */
    public static Fault droppedConnection() {
        return (exchange, body) -> {
            exchange.sendResponseHeaders(200, body.length);
            int lineEnd = new String(body, StandardCharsets.UTF_8).indexOf('\n', body.length / 2);
            exchange.getResponseBody().write(body, 0, Math.min(body.length - 1, lineEnd + 1));
            exchange.getResponseBody().flush();
        };
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        Map<String, String> query = Stream.of(
                        exchange.getRequestURI().getQuery().split("&", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        requests.add(query);
        List<Quake> found = quakes.stream()
                .filter(quake -> matches(quake, query))
                .sorted(Comparator.comparing(Quake::time).reversed())
                .toList();
        boolean wraps = Stream.of("minlongitude", "maxlongitude")
                .anyMatch(key -> Math.abs(Double.parseDouble(query.getOrDefault(key, "0"))) > 180);
        if (!formats.contains(query.get("format"))
                || wraps
                || query.containsKey("limit")
                || query.containsKey("offset")) {
            send(exchange, 400, "Error 400: Bad Request\n\nunsupported parameter".getBytes(StandardCharsets.UTF_8));
        } else if (found.size() > cap && overCap != OverCap.CUTS_SILENTLY) {
            String text =
                    "Error 400: Bad Request\n\n" + found.size() + " matching events exceeds search limit of " + cap;
            send(exchange, overCap == OverCap.ANSWERS_400 ? 400 : 413, text.getBytes(StandardCharsets.UTF_8));
        } else if (found.isEmpty() && !query.get("format").equals("csv")) {
            exchange.sendResponseHeaders(Integer.parseInt(query.getOrDefault("nodata", "204")), -1);
        } else {
            String body = body(found.subList(0, Math.min(cap, found.size())), query.get("format"));
            Objects.requireNonNullElse(faults.poll(), NONE).answer(exchange, body.getBytes(StandardCharsets.UTF_8));
        }
    }

    private boolean matches(Quake quake, Map<String, String> query) {
        return !quake.time.isBefore(Instant.parse(query.get("starttime") + "Z"))
                && !quake.time.isAfter(Instant.parse(query.get("endtime") + "Z"))
                && (ignoresFilters
                        || (inside(quake.latitude, "latitude", query, false)
                                && inside(quake.longitude, "longitude", query, false)
                                && inside(quake.depthKm, "depth", query, strictBounds)
                                && inside(quake.magnitude, "magnitude", query, strictBounds)));
    }

    private static boolean inside(double value, String name, Map<String, String> query, boolean strict) {
        double low = Double.parseDouble(query.getOrDefault("min" + name, "-Infinity"));
        double high = Double.parseDouble(query.getOrDefault("max" + name, "Infinity"));
        return strict ? value > low && value < high : value >= low && value <= high;
    }

    private String body(List<Quake> found, String format) {
        String[] parts = switch (format) {
            case "csv" ->
                new String[] {
                    "time,latitude,longitude,depth,mag,magType,id,place,type\n",
                    "%2$s,%3$s,%4$s,%5$s,%6$s,ml,%1$s,\"Near A, B\",%7$s\n",
                    ""
                };
            case "text" ->
                new String[] {
                    "#EventID|Time|Latitude|Longitude|Depth/km|Author|MagType|Magnitude|EventLocationName|EventType\n",
                    "%s|%s|%s|%s|%s|--|ML|%s|Near A, B|%s\n",
                    "# end\n"
                };
            default ->
                new String[] {
                    "<quakeml><eventParameters>\n",
                    "<event publicID='%1$s'><type>%7$s</type><origin><time><value>%2$s</value></time><latitude><value>%3$s"
                            + "</value></latitude><longitude><value>%4$s</value></longitude><depth><value>%5$se3</value>"
                            + "</depth></origin><magnitude><mag><value>%6$s</value></mag></magnitude></event>\n",
                    "</eventParameters></quakeml>\n"
                };
        };
        return found.stream()
                .map(quake -> String.format(
                        Locale.ROOT,
                        parts[1],
                        quake.id,
                        roundsToSeconds ? quake.time.plusMillis(500).truncatedTo(ChronoUnit.SECONDS) : quake.time,
                        quake.latitude,
                        quake.longitude,
                        quake.depthKm,
                        quake.magnitude,
                        quake.type))
                .collect(Collectors.joining("", parts[0], parts[2]));
    }

    private static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }
}
