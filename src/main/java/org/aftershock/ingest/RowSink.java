package org.aftershock.ingest;

import java.util.function.Consumer;

/** Receives every row of a file, either as a well-formed row or as a reject. */
public interface RowSink {
    /** A well-formed row, even one that will be set aside. */
    void row(CatalogRow row);

    void reject(Reject reject);

    static RowSink of(Consumer<CatalogRow> rows, Consumer<Reject> rejects) {
        return new RowSink() {
            @Override
            public void row(CatalogRow row) {
                rows.accept(row);
            }

            @Override
            public void reject(Reject reject) {
                rejects.accept(reject);
            }
        };
    }
}
