package org.aftershock.ingest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.aftershock.contract.Prose;
import org.aftershock.formats.reader.EventReader;
import org.aftershock.formats.text.TextSource;

/**
 * Stops the reading of a file once its rejects are too many even if every other row is good. It thus refuses only what
 * {@link Accounting#checkRejects} would refuse at the end.
 */
public final class RejectLimit {
    /** With fewer rejects, it is not worth a pass over the file to count its rows. */
    private static final int LEAST_REJECTS = 10_000;

    private final LongSupplier rows;
    private final double share;
    private final List<Reject> first = new ArrayList<>();
    private long good;
    private long rejected;
    private long mostRows = -1;

    RejectLimit(TextSource source, EventReader reader, double share) {
        this(
                () -> {
                    try {
                        return reader.mostRows(source);
                    } catch (IOException e) {
                        throw Inputs.unreadable(source.location(), e);
                    }
                },
                share);
    }

    /** The supplier gives a number that the rows of the whole input cannot exceed. */
    RejectLimit(LongSupplier rows, double share) {
        this.rows = rows;
        this.share = share;
    }

    /** Counts the rows on their way to the sink. */
    RowSink before(RowSink sink) {
        return new RowSink() {
            @Override
            public void row(CatalogRow row) {
                good++;
                sink.row(row);
            }

            @Override
            public void reject(Reject reject) {
                count(reject);
                sink.reject(reject);
            }
        };
    }

    void count(Reject reject) {
        if (rejected++ < Accounting.SHOWN_REJECTS) {
            first.add(reject);
        }
        if (rejected >= LEAST_REJECTS && rejected > share * (good + rejected) && rejected > share * mostRows() + 1) {
            String count = Prose.format("at least %,d of at most %,d", rejected, mostRows);
            throw Accounting.tooManyRejects(reject.file(), count, "Among them", first, share);
        }
    }

    private long mostRows() {
        mostRows = mostRows < 0 ? rows.getAsLong() : mostRows;
        return mostRows;
    }
}
