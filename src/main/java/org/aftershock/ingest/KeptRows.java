package org.aftershock.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads one piece of a file by itself: the rows that pass the filters, with repeats of an id left in. */
public final class KeptRows implements RowSink {
    private final CatalogSettings settings;
    private final boolean holdsRows;
    private final RowBlock.Builder kept = new RowBlock.Builder();
    private final List<Reject> first = new ArrayList<>();
    private long read;
    private long rejected;

    private KeptRows(CatalogSettings settings, boolean holdsRows) {
        this.settings = settings;
        this.holdsRows = holdsRows;
    }

    /** A file with too many rejects has a piece with too many. That piece counts the whole file, so the cut decides nothing. */
    public static RowBlock of(CatalogFile.Piece piece, CatalogSettings settings, Consumer<String> warnings) {
        KeptRows own = new KeptRows(settings, true);
        piece.read(own);
        if (own.rejected > settings.maxRejectShare() * own.read) {
            KeptRows whole = new KeptRows(settings, false);
            CatalogFile.readWhole(piece.location(), settings, whole);
            Accounting.checkRejects(piece.input(), whole.read, whole.rejected, whole.first, settings);
        }
        own.first.stream()
                .limit(1)
                .forEach(reject -> warnings.accept(
                        Accounting.printable(reject.sentence()) + " (" + own.rejected + " in this part of the file)"));
        return own.kept.build();
    }

    @Override
    public void row(CatalogRow row) {
        read++;
        if (holdsRows
                && row.setAside().isEmpty()
                && settings.whySetAside(row.time(), row.latitude(), row.longitude(), row.depthKm(), row.magnitude())
                        .isEmpty()) {
            kept.add(row);
        }
    }

    @Override
    public void reject(Reject reject) {
        read++;
        if (rejected++ < Accounting.SHOWN_REJECTS) {
            first.add(reject);
        }
    }
}
