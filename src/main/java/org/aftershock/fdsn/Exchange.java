package org.aftershock.fdsn;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.aftershock.formats.text.Numbers;
import org.jspecify.annotations.Nullable;

/** One HTTP request, with its reply saved to a file. */
final class Exchange {
    private static final long MAX_REPLY_BYTES = 1L << 30;
    private static final int MAX_ERROR_BYTES = 4000;
    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Pattern SIZE_COMPLAINT =
            Pattern.compile("(?i)exceeds? (the )?(search |maximum |row |event )?limit|too (many|much|large)");

    /** How a request ended. */
    enum Ending {
        SAVED,
        /** Saved, but the service marked no end, so a dropped connection would have looked the same. */
        SAVED_UNMARKED,
        NO_DATA,
        TOO_MUCH,
        TOO_SLOW,
        BAD_REQUEST,
        REFUSED,
        TRY_AGAIN
    }

    /**
     * The end of a request.
     *
     * @param problem what went wrong, for the user
     * @param waitSeconds how long the service asks to be left alone, or 0
     */
    record Reply(Ending outcome, String problem, double waitSeconds) {
        static Reply failed(String problem) {
            return new Reply(Ending.TRY_AGAIN, problem, 0);
        }
    }

    private Exchange() {}

    static Reply get(URI url, Path file, double timeoutSeconds, Clock clock) {
        return get(url, file, timeoutSeconds, clock, MAX_REDIRECTS);
    }

    private static Reply get(URI url, Path file, double timeoutSeconds, Clock clock, int redirectsLeft) {
        HttpURLConnection connection = null;
        try {
            connection = (HttpURLConnection) url.toURL().openConnection();
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout((int) (1000 * timeoutSeconds));
            connection.setReadTimeout((int) (1000 * timeoutSeconds));
            connection.setRequestProperty("User-Agent", "aftershock");
            connection.setRequestProperty("Accept", "*/*");
            connection.setRequestProperty("Accept-Encoding", "gzip");
            int status = connection.getResponseCode();
            Optional<URI> moved = REDIRECTS.contains(status) && redirectsLeft > 0
                    ? redirect(url, connection.getHeaderField("Location"))
                    : Optional.empty();
            if (moved.isPresent()) {
                return get(moved.get(), file, timeoutSeconds, clock, redirectsLeft - 1);
            }
            return status == HttpURLConnection.HTTP_OK
                    ? save(connection, file, 10 * timeoutSeconds)
                    : unsuccessful(status, connection, clock);
        } catch (SocketTimeoutException e) {
            return new Reply(Ending.TOO_SLOW, "the request timed out", 0);
        } catch (IOException e) {
            return Reply.failed(
                    e instanceof UnknownHostException
                            ? "the host name is not known"
                            : Objects.requireNonNullElse(e.getMessage(), "the connection failed"));
        } finally {
            if (connection != null) {
                connection.disconnect();
            }
        }
    }

    /** Empty for a target that is not HTTP, gives up HTTPS, or is a query that has lost the request's times. */
    static Optional<URI> redirect(URI from, @Nullable String location) {
        if (location == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(from.resolve(new URI(location)))
                    .filter(to -> to.getHost() != null && to.getPort() < 65_536)
                    .filter(to -> "https".equalsIgnoreCase(to.getScheme())
                            || from.getScheme().equalsIgnoreCase(to.getScheme()))
                    .filter(to -> !to.getPath().endsWith("/query")
                            || String.valueOf(to.getQuery()).contains("starttime="));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static Reply save(HttpURLConnection connection, Path file, double allowedSeconds) throws IOException {
        long started = System.nanoTime();
        long bytes = 0;
        try (InputStream in = connection.getInputStream();
                OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                out.write(buffer, 0, count);
                bytes += count;
                if (bytes > MAX_REPLY_BYTES || (System.nanoTime() - started) / 1e9 > allowedSeconds) {
                    return new Reply(Ending.TOO_MUCH, "the reply does not end", 0);
                }
            }
        }
        long announced = connection.getContentLengthLong();
        if (bytes < announced) {
            return Reply.failed("the connection dropped after " + bytes + " of " + announced + " bytes");
        }
        boolean marked = announced >= 0 || "chunked".equalsIgnoreCase(connection.getHeaderField("Transfer-Encoding"));
        return new Reply(marked ? Ending.SAVED : Ending.SAVED_UNMARKED, "", 0);
    }

    private static Reply unsuccessful(int status, HttpURLConnection connection, Clock clock) throws IOException {
        String said = errorText(connection);
        Ending outcome = switch (status) {
            case 204 -> Ending.NO_DATA;
            case 413 -> Ending.TOO_MUCH;
            case 400 -> SIZE_COMPLAINT.matcher(said).find() ? Ending.TOO_MUCH : Ending.BAD_REQUEST;
            case 504 -> Ending.TOO_SLOW;
            case -1, 408, 429, 500, 502, 503 -> Ending.TRY_AGAIN;
            default -> Ending.REFUSED;
        };
        String moved = connection.getHeaderField("Location");
        String detail = status == 410 ? "the service is retired" : moved != null ? "moved to " + moved : said;
        return new Reply(
                outcome,
                "HTTP " + status + (detail.isEmpty() ? "" : ": " + detail.substring(0, Math.min(200, detail.length()))),
                waitSeconds(connection, clock));
    }

    private static String errorText(HttpURLConnection connection) throws IOException {
        try (InputStream raw = connection.getErrorStream()) {
            if (raw == null) {
                return "";
            }
            InputStream in = "gzip".equals(connection.getContentEncoding()) ? new GZIPInputStream(raw) : raw;
            return new String(in.readNBytes(MAX_ERROR_BYTES), StandardCharsets.UTF_8)
                    .replaceAll("<[^>]*>", " ")
                    .replaceAll("[\\s\\p{Cc}]+", " ")
                    .strip();
        }
    }

    /** Retry-After holds seconds or a date. X-RateLimit-Reset holds seconds, or at some services an epoch time. */
    private static double waitSeconds(HttpURLConnection connection, Clock clock) {
        String header = connection.getHeaderField("Retry-After");
        String wait = header != null ? header : connection.getHeaderField("X-RateLimit-Reset");
        if (wait == null) {
            return 0;
        }
        double now = clock.millis() / 1e3;
        double seconds = Numbers.parse(wait);
        if (!Double.isNaN(seconds)) {
            return Math.max(0, seconds > 1e9 ? seconds - now : seconds);
        }
        try {
            ZonedDateTime until = ZonedDateTime.parse(wait, DateTimeFormatter.RFC_1123_DATE_TIME);
            return Math.max(0, until.toEpochSecond() - now);
        } catch (DateTimeParseException e) {
            return 0;
        }
    }
}
