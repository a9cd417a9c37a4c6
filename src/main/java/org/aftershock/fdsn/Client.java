package org.aftershock.fdsn;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aftershock.contract.Prose;
import org.aftershock.contract.UserError;
import org.aftershock.fdsn.Exchange.Ending;
import org.aftershock.fdsn.Exchange.Reply;
import org.aftershock.fdsn.FetchSettings.ReplyFormat;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.formats.text.TextSource;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.CatalogFile;
import org.aftershock.ingest.CatalogRow;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.Reject;
import org.aftershock.ingest.RowSink;

/** Downloads all events of one time window from an FDSN service, and retries the failures that may pass. */
final class Client implements Closeable {
    private static final int SUSPICIOUS_MULTIPLE = 50;
    private static final double LONGEST_OWN_WAIT_SECONDS = 60;

    private final Query query;
    private final FetchSettings settings;
    private final Clock clock;
    private final Fetch.Watcher watcher;
    private final Path scratch;
    private List<ReplyFormat> formats;

    /** Requests that were too slow since the last whole window. They share one count, as each halves the window. */
    private int timeouts;

    /**
     * The rows of a reply, before any filter.
     *
     * @param mayBeCut whether their number is so round that the service may have stopped at a limit
     */
    record WindowRows(List<CatalogRow> rows, List<Reject> rejects, boolean mayBeCut) {}

    Client(Query query, Clock clock, Fetch.Watcher watcher) throws IOException {
        this.query = query;
        this.clock = clock;
        this.watcher = watcher;
        settings = query.settings();
        formats = settings.format() == ReplyFormat.AUTO ? query.service().formats() : List.of(settings.format());
        scratch = Files.createTempFile("aftershock-reply", "");
        scratch.toFile().deleteOnExit();
    }

    /** Empty if the service finds the window too large, or takes too long over it. */
    Optional<WindowRows> get(TimeWindow window) throws IOException {
        List<CatalogRow> rows = new ArrayList<>();
        List<Reject> rejects = new ArrayList<>();
        boolean mayBeCut = false;
        for (int box = 0; box < query.urls(window, formats.get(0)).size(); box++) {
            Optional<WindowRows> part = get(window, box);
            if (part.isEmpty()) {
                return part;
            }
            rows.addAll(part.get().rows);
            rejects.addAll(part.get().rejects);
            mayBeCut |= part.get().mayBeCut;
        }
        timeouts = 0;
        return Optional.of(new WindowRows(rows, rejects, mayBeCut));
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(scratch);
    }

    private Optional<WindowRows> get(TimeWindow window, int box) throws IOException {
        String firstComplaint = null;
        long unconfirmedRows = -1;
        for (int failures = 0; ; ) {
            URI url = query.urls(window, formats.get(0)).get(box);
            Reply reply = Exchange.get(url, scratch, settings.timeoutSeconds(), clock);
            switch (reply.outcome()) {
                case NO_DATA -> {
                    return Optional.of(new WindowRows(List.of(), List.of(), false));
                }
                case TOO_MUCH -> {
                    return Optional.empty();
                }
                case TOO_SLOW -> {
                    pause(reply, ++timeouts, url);
                    if (!window.isShortest()) {
                        return Optional.empty();
                    }
                    continue;
                }
                case BAD_REQUEST, REFUSED -> {
                    firstComplaint = firstComplaint != null ? firstComplaint : url + " (" + reply.problem() + ")";
                    if (reply.outcome() == Ending.REFUSED || formats.size() == 1) {
                        throw new UserError(
                                "the service refuses " + firstComplaint + ". Check the service and the limits.");
                    }
                    formats = formats.subList(1, formats.size());
                    continue;
                }
                case SAVED, SAVED_UNMARKED -> {
                    try {
                        WindowRows rows = parse();
                        boolean first = unconfirmedRows < 0;
                        if (reply.outcome() == Ending.SAVED || rows.rows.size() == unconfirmedRows) {
                            formats = List.of(formats.get(0));
                            return Optional.of(rows);
                        }
                        unconfirmedRows = rows.rows.size();
                        if (first) {
                            continue;
                        }
                        reply = Reply.failed("two replies to one request differ, and neither marks its end");
                    } catch (UserError unreadable) {
                        reply = Reply.failed(String.valueOf(unreadable.getMessage())
                                .replace(scratch.toString(), "the reply")
                                .replaceFirst("(?s)\\. [A-Z].*", ""));
                    }
                }
                case TRY_AGAIN -> {}
            }
            pause(reply, ++failures, url);
        }
    }

    private void pause(Reply reply, int failures, URI url) {
        String resume = " What was fetched is kept: run the same command again to go on.";
        if (failures > settings.retries()) {
            throw new UserError(url + " failed " + (failures == 1 ? "once" : failures + " times") + " ("
                    + reply.problem() + ")." + resume
                    + (reply.outcome() == Ending.TOO_SLOW
                            ? " If the service is up but slow, raise timeout_seconds or retries."
                            : ""));
        }
        if (reply.waitSeconds() > settings.maxWaitSeconds()) {
            throw new UserError("the service asks for a wait of " + Math.round(reply.waitSeconds())
                    + " s, which is over max_wait_seconds (" + reply.problem() + ")." + resume);
        }
        double own =
                Math.min(Math.pow(2, failures - 1.0), Math.min(LONGEST_OWN_WAIT_SECONDS, settings.maxWaitSeconds()));
        double seconds = Math.max(own, reply.waitSeconds());
        watcher.warn(Prose.format("%s; trying again in %.0f s", reply.problem(), seconds));
        watcher.sleep(Duration.ofMillis((long) Math.ceil(1000 * seconds)));
    }

    private WindowRows parse() throws IOException {
        List<CatalogRow> rows = new ArrayList<>();
        List<Reject> rejects = new ArrayList<>();
        Location file = LocalLocation.of(scratch);
        String head = TextSource.of(file).head();
        if (head.isBlank()) {
            // SeisComP answers so after an internal error.
            throw new UserError("the reply is empty, though its status is 200");
        }
        if (!holdsNoRows(head)) {
            CatalogFile.readWhole(file, CatalogSettings.DEFAULTS, RowSink.of(rows::add, rejects::add));
        }
        int count = rows.size() + rejects.size();
        Accounting.checkRejects("the reply", count, rejects.size(), rejects, CatalogSettings.DEFAULTS);
        return new WindowRows(
                rows, rejects, !query.service().refusesTooMuch() && count > 0 && count % SUSPICIOUS_MULTIPLE == 0);
    }

    /** Some services answer 200 with a header or comments alone where they should answer 204. */
    private static boolean holdsNoRows(String head) {
        return head.length() < 10_000 && head.lines().allMatch(line -> line.isBlank() || line.startsWith("#"));
    }
}
