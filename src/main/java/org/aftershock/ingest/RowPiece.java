package org.aftershock.ingest;

/** A run of rows that one task can read by itself. */
public interface RowPiece {
    /** The input to which it belongs. */
    String input();

    /** A new count of rejects, which the pieces of one input can share. */
    RejectLimit rejectLimit();

    void read(RowSink sink, RejectLimit limit);
}
