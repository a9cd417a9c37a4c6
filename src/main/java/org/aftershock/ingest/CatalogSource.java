package org.aftershock.ingest;

import java.util.List;
import org.aftershock.engine.Parts;
import org.aftershock.store.Manifest;

/** What a run reads its events from: files, or a table of Spark's. */
public interface CatalogSource {
    /** Each input with the checksum of its content. */
    List<Manifest.Input> inputs();

    /** A sentence for each guess that was made. */
    List<String> warnings();

    /** The size that the rows would have as text, which sets the number of partitions. */
    long bytes();

    /** The pieces that each task reads. */
    Parts<List<RowPiece>> pieces();

    /** The sources to merge, in order of priority, or else itself alone. */
    default List<CatalogSource> sources() {
        return List.of(this);
    }
}
