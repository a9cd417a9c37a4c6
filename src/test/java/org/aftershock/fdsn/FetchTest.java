package org.aftershock.fdsn;

import static java.time.temporal.ChronoUnit.DAYS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aftershock.cli.Main;
import org.aftershock.contract.UserError;
import org.aftershock.fdsn.MockService.OverCap;
import org.aftershock.fdsn.MockService.Quake;
import org.aftershock.files.FolderLock;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.Inputs;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.job.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FetchTest {
    private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
    private static final Instant END = START.plus(64, DAYS);
    private static final Instant NOW = END.plus(10, DAYS);

    private final List<Duration> waits = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private MockService service;

    @TempDir
    Path folder;

    /** An event at every midnight, so on every edge that halving makes, and a dense burst. */
    @BeforeEach
    void start() throws IOException {
        service = new MockService();
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 400; i++) {
            Instant time =
                    i <= 65 ? START.plus(i - 1L, DAYS) : START.plus(20, DAYS).plusMillis(random.nextLong(400_000_000));
            service.quakes.add(new Quake(
                    "q" + i,
                    time,
                    random.nextInt(-50, -30),
                    (random.nextInt(170, 190) + 180) % 360 - 180,
                    random.nextInt(1, 60),
                    random.nextInt(20, 60) / 10.0,
                    "earthquake"));
        }
    }

    @AfterEach
    void stop() {
        service.close();
    }

    @ParameterizedTest
    @CsvSource({"ANSWERS_400,csv", "ANSWERS_413,xml", "CUTS_SILENTLY,text"})
    void everyEventComesExactlyOnceHoweverTheServiceCapsItsReplies(OverCap overCap, String format) throws IOException {
        service.overCap = overCap;
        service.formats = Set.of(format);
        assertThat(fetch(END, null).held()).isEqualTo(398);
        assertThat(storedIds())
                .containsExactlyInAnyOrderElementsOf(expected(quake -> true))
                .hasSize(398);
        assertThat(waits).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void boundsAreInclusiveAndABoxMayCrossTheDateline(boolean ignoresFilters) throws IOException {
        service.strictBounds = true;
        service.ignoresFilters = ignoresFilters;
        fetch(
                END,
                null,
                "min_magnitude=3",
                "min_depth_km=10",
                "max_depth_km=40",
                "region={west: 175, east: -175, south: -45, north: -35}");
        assertThat(storedIds())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(expected(quake -> quake.magnitude() >= 3
                        && quake.depthKm() >= 10
                        && quake.depthKm() <= 40
                        && Math.abs(quake.longitude()) >= 175
                        && Math.abs(quake.latitude() + 40) <= 5));
    }

    @Test
    void anEventWhoseTimeIsRoundedOntoAnEdgeIsNotLost() throws IOException {
        service.roundsToSeconds = true;
        service.quakes.add(new Quake("early", START.plus(32, DAYS).minusMillis(300), 0, 0, 5, 4, "earthquake"));
        fetch(END, null);
        assertThat(storedIds()).containsOnlyOnce("early");
    }

    @Test
    void retriesWaitAsLongAsTheServiceAsks() throws IOException {
        service.faults.addAll(List.of(
                MockService.status(429, "X-RateLimit-Reset", "17"),
                MockService.status(
                        503,
                        "Retry-After",
                        DateTimeFormatter.RFC_1123_DATE_TIME.format(
                                NOW.plusSeconds(40).atZone(ZoneOffset.UTC))),
                MockService.status(502),
                MockService.status(200),
                MockService.droppedConnection()));
        fetch(END, null, "format=text");
        assertThat(waits).extracting(Duration::toSeconds).containsExactly(17L, 40L, 4L, 8L, 16L);
        assertThat(warnings.get(3)).contains("web page");
        assertThat(storedIds()).containsExactlyInAnyOrderElementsOf(expected(quake -> true));
    }

    @Test
    void aFailedFetchKeepsWholeWindowsAndResumesAfterThem() throws IOException {
        service.faults.addAll(
                List.of(MockService.NONE, MockService.droppedConnection(), MockService.droppedConnection()));
        assertThatThrownBy(() -> fetch(END, null, "retries=1", "format=csv"))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("failed 2 times");
        assertThat(storedIds())
                .containsExactlyInAnyOrderElementsOf(
                        expected(quake -> quake.time().isBefore(START.plus(16, DAYS))));
        Files.writeString(folder.resolve("20200117T000000_20200118T000000.csv"), "left by a killed fetch");
        service.requests.clear();
        fetch(END, null);
        assertThat(service.requests.get(0)).containsEntry("starttime", "2020-01-16T23:59:59");
        assertThat(storedIds()).containsExactlyInAnyOrderElementsOf(expected(quake -> true));
        service.requests.clear();
        assertThat(fetch(END, null).fetched()).isZero();
        assertThat(service.requests).isEmpty();
    }

    @Test
    void aSpanFetchedAgainHoldsWhatTheServiceNowSays() throws IOException {
        fetch(END, null);
        Instant recent = START.plus(50, DAYS);
        fetch(END, recent);
        assertThat(storedIds()).containsExactlyInAnyOrderElementsOf(expected(quake -> true));
        service.quakes.removeIf(quake -> quake.id().equals("q60") || quake.id().equals("q61"));
        service.quakes.add(new Quake("q61", START.plus(60, DAYS), 0, 0, 5, 7.7, "earthquake"));
        service.quakes.add(new Quake("blast", START.plus(61, DAYS), 0, 0, 0, 2, "quarry blast"));
        Fetch.Summary result = fetch(NOW.plus(100, DAYS), recent);
        assertThat(result.end()).isEqualTo(NOW);
        assertThat(storedIds())
                .doesNotContain("q60")
                .containsOnlyOnce("q61", "q65", "q1")
                .hasSize(399);
        LoadedCatalog catalog = LoadedCatalog.load(CatalogSettings.DEFAULTS.withFiles(List.of(folder.toString())));
        assertThat(catalog.events().magnitudes()).containsOnlyOnce(7.7);
        assertThat(catalog.accounting().setAside()).isEqualTo(Map.of("of type quarry blast", 1L));
    }

    @Test
    void refreshingTheMiddleKeepsWhatLiesOnBothSides() throws IOException {
        fetch(END, null);
        service.quakes.removeIf(quake -> quake.id().equals("q11"));
        fetch(START.plus(15, DAYS), START.plus(5, DAYS));
        assertThat(storedIds())
                .containsExactlyInAnyOrderElementsOf(expected(quake -> true))
                .hasSize(397);
    }

    @ParameterizedTest
    @EnumSource(
            value = OverCap.class,
            names = {"ANSWERS_400", "ANSWERS_413"})
    void halvingStopsAtOneSecond(OverCap overCap) {
        service.cap = 0;
        service.overCap = overCap;
        assertThatThrownBy(() -> fetch(END, null)).hasMessageContaining("even the one second");
    }

    @Test
    void refusalsAreNotRetried() {
        service.faults.add(MockService.status(410));
        assertThatThrownBy(() -> fetch(END, null)).hasMessageContaining("retired");
        service.faults.add(MockService.status(429, "Retry-After", "86400"));
        assertThatThrownBy(() -> fetch(END, null)).hasMessageContaining("86400 s");
        service.formats = Set.of();
        assertThatThrownBy(() -> fetch(END, null)).hasMessageContaining("unsupported parameter");
        assertThat(waits).isEmpty();
        assertThat(folder.toFile().list()).containsExactly(FolderLock.FILE);
    }

    @Test
    void aFolderServesOneQueryAndIsNeverTakenFromOthers() throws IOException {
        Path own = Files.writeString(folder.resolve("thesis.tex"), "mine");
        assertThatThrownBy(() -> fetch(END, null)).hasMessageContaining("did not write");
        Files.delete(own);
        fetch(START.plus(2, DAYS), null);
        assertThatThrownBy(() -> fetch(END, null, "min_magnitude=4")).hasMessageContaining("another query");
    }

    @Test
    void anEmptyBodyIsTriedAgainAndNeverStored() throws IOException {
        MockService.Fault empty = (exchange, body) -> exchange.sendResponseHeaders(200, -1);
        service.faults.add(empty);
        fetch(END, null);
        assertThat(storedIds()).hasSize(398);
        service.faults.addAll(List.of(empty, empty));
        assertThatThrownBy(() -> fetch(END, START, "retries=1")).hasMessageContaining("the reply is empty");
        assertThat(storedIds()).hasSize(398);
    }

    @Test
    void farFewerEventsReplaceTheStoredOnesOnlyWhenASecondReplyAgrees() throws IOException {
        fetch(END, null);
        Instant recent = START.plus(50, DAYS);
        service.faults.add((exchange, body) -> exchange.sendResponseHeaders(204, -1));
        fetch(END, recent);
        assertThat(storedIds()).containsExactlyInAnyOrderElementsOf(expected(quake -> true));
        assertThat(warnings).singleElement().asString().contains("gives 0 events", "holds 14", "asking again");

        service.quakes.removeIf(quake -> quake.time().isAfter(recent));
        service.faults.add((exchange, body) -> exchange.sendResponseHeaders(204, -1));
        assertThatThrownBy(() -> fetch(END, recent, "retries=0")).hasMessageContaining("replies differ");
        assertThat(storedIds()).hasSize(398);

        assertThat(fetch(END, recent).held()).isEqualTo(385);
        assertThat(warnings).last().asString().contains("two replies agree");
    }

    @Test
    void aGatewayTimeoutHalvesTheWindow() throws IOException {
        service.cap = 1000;
        service.faults.addAll(List.of(MockService.status(504), MockService.status(504)));
        fetch(END, null);
        assertThat(service.requests.subList(0, 3))
                .extracting(request -> request.get("endtime"))
                .containsExactly("2020-03-05T00:00:00", "2020-02-02T00:00:00", "2020-01-17T00:00:00");
        assertThat(storedIds()).containsExactlyInAnyOrderElementsOf(expected(quake -> true));
    }

    @Test
    void aUrlThatAsksFor404GetsItsEmptyWindowsAndAWrongAddressIsStillRefused() throws IOException {
        String url = "service=" + service.url() + "/fdsnws/event/1/query?nodata=404";
        service.faults.add(MockService.status(404));
        assertThatThrownBy(() -> fetch(NOW, null, url)).hasMessageContaining("HTTP 404");
        assertThat(fetch(NOW, null, url, "window_days=4").held()).isEqualTo(399);
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308})
    void aRedirectIsFollowedButNotForEver(int status) {
        MockService.Fault moved = (exchange, body) -> MockService.status(
                        status, "Location", exchange.getRequestURI() + "&moved" + service.requests.size() + "=1")
                .answer(exchange, body);
        service.faults.add(moved);
        assertThat(fetch(END, null).held()).isEqualTo(398);
        service.faults.addAll(Collections.nCopies(11, moved));
        assertThatThrownBy(() -> fetch(END, START)).hasMessageContaining("moved to");
    }

    @ParameterizedTest
    @CsvSource({
        "http,https://127.0.0.1:1/query?starttime=2020,true",
        "https,http://127.0.0.1:1/query?starttime=2020,false",
        "http,file:///tmp/x,false",
        "http,/new/query,false",
        "http,not a url,false"
    })
    void aRedirectMustKeepHttpsAndTheTimes(String scheme, String location, boolean followed) {
        URI from = URI.create(scheme + "://127.0.0.1:1/query?starttime=2020");
        assertThat(Exchange.redirect(from, location).isPresent()).isEqualTo(followed);
    }

    @Test
    void aSecondFetchIntoAFolderIsRefusedWhileTheFirstLives() {
        CompletableFuture<Throwable> second = new CompletableFuture<>();
        service.faults.add((exchange, body) -> {
            second.complete(catchThrowable(() -> fetch(END, null, "retries=0", "timeout_seconds=1")));
            MockService.NONE.answer(exchange, body);
        });
        assertThat(fetch(END, null).held()).isEqualTo(398);
        assertThat(second.join()).hasMessageContaining("Another run is writing");
    }

    @Test
    void aSilentServiceTimesOut() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> fetch(
                            END,
                            null,
                            "service=http://127.0.0.1:" + silent.getLocalPort(),
                            "timeout_seconds=0.05",
                            "retries=1"))
                    .hasMessageContainingAll("timed out", "endtime=2020-02-02", "timeout_seconds");
        }
    }

    @Test
    void aReplyWithNoMarkedEndCountsOnlyWhenASecondAgrees() throws IOException {
        String one = "time,latitude,longitude,mag,id\n2020-01-02,1,2,3,a\n";
        String both = one + "2020-01-03,1,2,3,b\n";
        try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Void> served =
                    CompletableFuture.runAsync(() -> List.of(one, both, both).forEach(body -> {
                        try (Socket socket = server.accept()) {
                            assertThat(socket.getInputStream().read(new byte[4096]))
                                    .isPositive();
                            socket.getOutputStream()
                                    .write(("HTTP/1.0 200 OK\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    }));
            fetch(END, null, "service=http://127.0.0.1:" + server.getLocalPort());
            assertThat(storedIds()).containsExactly("a", "b");
            served.join();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "USGS,https://earthquake.usgs.gov/fdsnws/event/1/query",
        "http://127.0.0.1:1/,http://127.0.0.1:1/fdsnws/event/1/query",
        "http://127.0.0.1:1/a/fdsnws/event,http://127.0.0.1:1/a/fdsnws/event/1/query",
        "http://127.0.0.1:1/fdsnws/event/1/,http://127.0.0.1:1/fdsnws/event/1/query",
        "http://127.0.0.1:1/x/query?catalog=A,http://127.0.0.1:1/x/query?catalog=A"
    })
    void aServiceIsNamedOrGivenByAnyPartOfItsUrl(String given, String query) {
        assertThat(Service.of(given).query()).hasToString(query);
    }

    @ParameterizedTest
    @CsvSource({
        "usg,Did you mean 'usgs'",
        "iris,retired",
        "file:///tmp/x,must be a name",
        "http://127.0.0.1:1/query?limit=5,paging"
    })
    void otherServicesAreRefusedBeforeAnyRequest(String given, String message) {
        assertThatThrownBy(() -> Service.of(given))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }

    @Test
    void theCommandReportsProgressAndTheCount() {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                "fetch",
                "--service",
                service.url(),
                "--start",
                "2020",
                "--end",
                "2020-01-11",
                "--region",
                "-180,180,-90,90",
                "--out",
                folder.toString());
        assertThat(status).as(err.toString()).isZero();
        assertThat(out.toString()).startsWith("Fetched 10 events");
        assertThat(err.toString()).contains("100%");
    }

    private Fetch.Summary fetch(Instant end, Instant againFrom, String... pairs) {
        FetchSettings settings = Settings.bind(
                FetchSettings.class,
                Stream.concat(Stream.of("service=" + service.url()), Stream.of(pairs))
                        .toList());
        Fetch.Watcher watcher = new Fetch.Watcher() {
            @Override
            public void progress(Instant reached, double share, long rows) {
                assertThat(share).isBetween(0.0, 1.0);
            }

            @Override
            public void warn(String message) {
                warnings.add(message);
            }

            @Override
            public void sleep(Duration time) {
                waits.add(time);
            }
        };
        return new Fetch(settings, Clock.fixed(NOW, ZoneOffset.UTC), watcher)
                .into(LocalLocation.of(folder), START, end, againFrom);
    }

    private List<String> expected(Predicate<Quake> wanted) {
        return service.quakes.stream()
                .filter(quake -> !quake.time().isBefore(START) && quake.time().isBefore(END) && wanted.test(quake))
                .map(Quake::id)
                .toList();
    }

    /** From the files' own text, since reading them as a catalog would remove repeats. */
    private List<String> storedIds() throws IOException {
        List<String> ids = new ArrayList<>();
        for (Location file : Inputs.expandLocal(List.of(folder.toString()))) {
            Files.readAllLines(Path.of(file.toString())).stream()
                    .skip(1)
                    .forEach(line -> ids.add(line.substring(line.lastIndexOf(',') + 1)));
        }
        return ids;
    }
}
