package org.aftershock.fdsn;

import static org.aftershock.fdsn.TimeWindow.SECOND;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aftershock.catalog.Time;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.aftershock.ingest.Reject;
import org.jspecify.annotations.Nullable;

/**
 * Fills a folder with a service's events, window by window. A window that is too large is halved; {@code limit} and
 * {@code offset} are never sent, since services cut or lose rows under them. Windows that the folder already holds are
 * not asked for again, which is how an interrupted fetch resumes.
 */
public final class Fetch {
    /** A reply that would leave less than this share of a window's stored rows must be confirmed by another. */
    private static final double TRUSTED_SHARE = 0.9;

    private static final double SECONDS_BEFORE_CONFIRMING = 5;

    private final Query query;
    private final Clock clock;
    private final Watcher watcher;

    /** Follows a fetch. */
    public interface Watcher {
        /** Everything before this time is stored, which is this share of the span, and the folder holds so many rows. */
        void progress(Instant reached, double share, long rows);

        void warn(String message);

        default void sleep(Duration time) {
            try {
                Thread.sleep(time.toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("interrupted while waiting for the service", e);
            }
        }
    }

    /**
     * What a fetch did.
     *
     * @param fetched the rows that it received and stored
     * @param held the rows that the folder now holds
     * @param end where the fetched span ends, which is never in the future
     */
    public record Summary(long fetched, long held, Instant end) {}

    public Fetch(FetchSettings settings, Clock clock, Watcher watcher) {
        query = new Query(Service.of(settings.service()), settings);
        this.clock = clock;
        this.watcher = watcher;
    }

    /**
     * Makes the folder hold every event from start up to end.
     *
     * @param end null for now
     * @param againFrom if given, what the folder holds from this time on is fetched again and wholly replaced
     */
    public Summary into(Location folder, Instant start, @Nullable Instant end, @Nullable Instant againFrom) {
        Instant now = Instant.ofEpochSecond(clock.instant().getEpochSecond());
        Instant until = end == null || end.isAfter(now) ? now : end;
        if (!start.isBefore(until)) {
            throw new UserError("the start, " + start + ", is not before " + (until.equals(end) ? "the end, " : "now, ")
                    + until + ". Give an earlier start.");
        }
        TimeWindow span = new TimeWindow(Time.micros(start), Time.micros(until));
        try (Client client = new Client(query, clock, watcher);
                WindowFolder held = new WindowFolder(folder, query.identity())) {
            Pager pager = new Pager(client, held, span);
            for (TimeWindow gap : held.missing(span, againFrom == null ? Long.MAX_VALUE : Time.micros(againFrom))) {
                pager.fill(gap);
            }
            return new Summary(pager.fetched, held.rows(), until);
        } catch (IOException e) {
            throw new UserError("cannot write to " + folder + " (" + e.getMessage() + "). Name a folder that you can"
                    + " write to, with room to spare.");
        }
    }

    /** Walks forward in time with a window that halves when it is too large and doubles when it comes back thin. */
    private final class Pager {
        private final Client client;
        private final WindowFolder folder;
        private final TimeWindow span;
        private final long longest = Time.micros(Objects.requireNonNullElse(
                query.settings().windowDays(), query.service().windowDays()));
        private long length = longest;
        private long mostRows;
        private long fetched;

        Pager(Client client, WindowFolder folder, TimeWindow span) {
            this.client = client;
            this.folder = folder;
            this.span = span;
        }

        void fill(TimeWindow gap) throws IOException {
            for (long at = gap.start(); at < gap.end(); ) {
                long wholeSecond = Math.floorDiv(at + Math.max(SECOND, length), SECOND) * SECOND;
                TimeWindow window = new TimeWindow(at, Math.min(gap.end(), wholeSecond));
                if (fetch(window)) {
                    at = window.end();
                } else if (window.isShortest()) {
                    throw new UserError("the service finds even the one second from " + Time.instant(at)
                            + " too large. Raise the minimum magnitude or narrow the region.");
                } else {
                    length = (window.end() - at) / 2;
                }
            }
        }

        /** Stores the window, or returns false if it is too large. */
        private boolean fetch(TimeWindow window) throws IOException {
            long stored = folder.rowsIn(window);
            List<String> unconfirmed = null;
            for (int asked = 0; ; asked++) {
                Optional<Client.WindowRows> reply = client.get(window);
                if (reply.isEmpty() || (reply.get().mayBeCut() && !window.isShortest())) {
                    return false;
                }
                List<String> lines = reply.get().rows().stream()
                        .filter(row -> window.holds(row.time()) && query.wants(row))
                        .map(WindowFolder::line)
                        .distinct()
                        .sorted()
                        .toList();
                if (lines.size() >= TRUSTED_SHARE * stored) {
                    store(window, reply.get(), lines);
                    return true;
                }
                String loss = "the service gives " + lines.size() + " events for " + window
                        + ", where the folder holds " + stored;
                if (lines.equals(unconfirmed)) {
                    watcher.warn(loss + "; two replies agree, so the stored events are replaced");
                    store(window, reply.get(), lines);
                    return true;
                }
                if (asked > query.settings().retries()) {
                    throw new UserError(
                            loss + ", and its replies differ. The stored events are kept: try again later.");
                }
                unconfirmed = lines;
                watcher.warn(loss + "; asking again");
                watcher.sleep(Duration.ofMillis((long) (1000
                        * Math.min(SECONDS_BEFORE_CONFIRMING, query.settings().maxWaitSeconds()))));
            }
        }

        private void store(TimeWindow window, Client.WindowRows reply, List<String> lines) throws IOException {
            folder.replace(window, lines);
            fetched += lines.size();
            if (reply.mayBeCut()) {
                watcher.warn("the service may have cut its reply for " + window + " at "
                        + reply.rows().size() + " rows");
            }
            for (Reject reject : reply.rejects()) {
                watcher.warn("a row for " + window + " is left out, as " + reject.reason() + ": " + reject.text());
            }
            mostRows = Math.max(mostRows, reply.rows().size());
            if (3L * reply.rows().size() <= mostRows) {
                length = Math.min(longest, 2 * Math.max(SECOND, length));
            }
            double share = (window.end() - span.start()) / (double) (span.end() - span.start());
            watcher.progress(Time.instant(window.end()), share, folder.rows());
        }
    }
}
