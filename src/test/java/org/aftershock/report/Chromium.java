package org.aftershock.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A headless browser for local files, driven over the DevTools protocol on loopback. No host name resolves in it. */
public final class Chromium implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int PATIENCE_SECONDS = 90;

    private final Process process;
    private final WebSocket socket;
    private final Path downloads;
    private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
    private final List<JsonNode> events = new ArrayList<>();
    private String session;
    private int lastId;

    /** The program that the CHROMIUM variable names, or the first on the path. */
    public static Optional<Path> find() {
        Stream<Path> onPath = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
        return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst();
    }

    public Chromium(Path program, Path scratch) throws Exception {
        Path profile = Files.createDirectories(scratch.resolve("profile"));
        downloads = Files.createDirectories(scratch.resolve("downloads"));
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "--headless",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-extensions",
                "--no-first-run",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--hide-scrollbars",
                "about:blank"));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox"); // Chromium does not start as root without it.
        }
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve("log").toFile())
                .start();
        try {
            socket = connect(profile.resolve("DevToolsActivePort"));
            call(
                    "Browser.setDownloadBehavior",
                    Map.of("behavior", "allow", "downloadPath", downloads.toString(), "eventsEnabled", true));
            String target = call("Target.createTarget", Map.of("url", "about:blank"))
                    .get("targetId")
                    .asText();
            session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                    .get("sessionId")
                    .asText();
            for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
                call(domain + ".enable", Map.of());
            }
        } catch (Exception e) {
            process.destroy();
            throw e;
        }
    }

    public void open(Path page, int width) throws Exception {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        events.clear();
        call("Page.navigate", Map.of("url", page.toUri().toString()));
        await(event -> event.path("method").asText().equals("Page.loadEventFired"));
    }

    public JsonNode evaluate(String script) throws Exception {
        JsonNode answer =
                call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "userGesture", true));
        if (answer.has("exceptionDetails")) {
            throw new IllegalStateException(answer.get("exceptionDetails").toString());
        }
        return answer.path("result").path("value");
    }

    /** Clicks a figure's button for this format, and reads the file that the browser saves. */
    public String download(String figure, String format) throws Exception {
        events.removeIf(event -> event.path("method").asText().contains("download"));
        evaluate("document.querySelector('#" + figure + " [data-save=" + format + "]').click()");
        await(event -> event.path("method").asText().equals("Browser.downloadProgress")
                && event.at("/params/state").asText().equals("completed"));
        Path file = downloads.resolve(figure + "." + format);
        String text = Files.readString(file);
        Files.delete(file);
        return text;
    }

    /** Exceptions, and everything written to the console, since the page was opened. */
    public List<JsonNode> complaints() {
        return named("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded")
                .toList();
    }

    public List<String> requests() {
        return named("Network.requestWillBeSent")
                .map(event -> event.at("/params/request/url").asText())
                .filter(url -> !url.startsWith("data:"))
                .toList();
    }

    public byte[] screenshot(double top, double width, double height) throws Exception {
        Map<String, Double> clip = Map.of("x", 0.0, "y", top, "width", width, "height", height, "scale", 1.0);
        return decoded(call("Page.captureScreenshot", Map.of("clip", clip, "captureBeyondViewport", true)));
    }

    public byte[] printed() throws Exception {
        return decoded(call("Page.printToPDF", Map.of()));
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        socket.abort();
        process.destroy();
        process.onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    private static byte[] decoded(JsonNode answer) {
        return Base64.getDecoder().decode(answer.get("data").asText());
    }

    private Stream<JsonNode> named(String... methods) {
        return events.stream()
                .filter(event -> List.of(methods).contains(event.path("method").asText()));
    }

    private WebSocket connect(Path portFile) throws Exception {
        for (int tenths = 0;
                !Files.exists(portFile) || Files.readAllLines(portFile).size() < 2;
                tenths++) {
            if (!process.isAlive() || tenths > 10 * PATIENCE_SECONDS) {
                throw new IllegalStateException(
                        "Chromium did not start: " + Files.readString(downloads.resolveSibling("log")));
            }
            Thread.sleep(100);
        }
        List<String> lines = Files.readAllLines(portFile);
        StringBuilder message = new StringBuilder();
        WebSocket.Listener listener = new WebSocket.Listener() {
            @Override
            public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
                message.append(part);
                if (last) {
                    inbox.add(message.toString());
                    message.setLength(0);
                }
                from.request(1);
                return null;
            }
        };
        return HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .newWebSocketBuilder()
                .buildAsync(URI.create("ws://127.0.0.1:" + lines.get(0) + lines.get(1)), listener)
                .get();
    }

    private JsonNode call(String method, Map<String, ?> parameters) throws Exception {
        int id = ++lastId;
        Map<String, Object> request = new HashMap<>(Map.of("id", id, "method", method, "params", parameters));
        if (session != null) {
            request.put("sessionId", session);
        }
        socket.sendText(JSON.writeValueAsString(request), true).get();
        JsonNode answer = await(message -> message.path("id").asInt() == id);
        if (answer.has("error")) {
            throw new IllegalStateException(method + ": " + answer.get("error"));
        }
        return answer.get("result");
    }

    private JsonNode await(Predicate<JsonNode> wanted) throws Exception {
        Optional<JsonNode> found = events.stream().filter(wanted).findFirst();
        while (found.isEmpty()) {
            JsonNode message = JSON.readTree(
                    Objects.requireNonNull(inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "Chromium fell silent"));
            events.add(message);
            found = Optional.of(message).filter(wanted);
        }
        return found.get();
    }
}
