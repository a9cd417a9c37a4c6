package org.aftershock.ingest;

/** Receives every row of a file, either as a well-formed row or as a reject. */
public interface RowSink {
    /** A well-formed row, even one that will be set aside. */
    void row(CatalogRow row);

    void reject(Reject reject);
}
