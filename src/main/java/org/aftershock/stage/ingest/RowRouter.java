package org.aftershock.stage.ingest;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aftershock.catalog.Texts;
import org.aftershock.engine.Parts;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.CatalogRow;
import org.aftershock.ingest.Reject;
import org.aftershock.ingest.RejectLimit;
import org.aftershock.ingest.RowBlock;
import org.aftershock.ingest.RowPiece;
import org.aftershock.ingest.RowSink;
import org.aftershock.partition.layout.IdPartitioner;
import org.aftershock.store.Staging;
import org.aftershock.store.TableFolder;
import org.aftershock.store.parquet.Schema;
import org.aftershock.store.parquet.TableWriter;
import org.aftershock.store.parquet.Written;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Reads one task's pieces of files. It sends each row to the partition of its id, and writes the rejects. */
final class RowRouter implements RowSink, Closeable {
    /** What one piece of a file held. */
    record Reading(String file, long read, long rejected, List<Reject> first) implements Serializable {}

    /** A message: rows to deduplicate or, to the first partition alone, a task's account of its reading. */
    record Delivery(List<RowBlock> rows, List<Reading> readings, Written written) implements Serializable {}

    /** A task holds about this much at most, however large a file that cannot be cut. */
    private static final long HELD_BYTES = 64 << 20;

    private static final int BYTES_BESIDES_ID = 48;

    private final Parts.Outbox<Delivery> outbox;
    private final Staging staging;
    private final int part;
    private final RowBlock.Builder[] blocks;
    private final List<Reject> first = new ArrayList<>();
    private @Nullable TableWriter rejects;
    private long heldBytes;
    private long read;
    private long rejected;

    RowRouter(Staging staging, int part, int partitions, Parts.Outbox<Delivery> outbox) {
        this.outbox = outbox;
        this.staging = staging;
        this.part = part;
        blocks = Stream.generate(RowBlock.Builder::new).limit(partitions).toArray(RowBlock.Builder[]::new);
    }

    void route(List<RowPiece> pieces) throws IOException {
        List<Reading> readings = new ArrayList<>();
        Map<String, RejectLimit> limits = new HashMap<>();
        for (RowPiece piece : pieces) {
            read = 0;
            rejected = 0;
            first.clear();
            piece.read(this, limits.computeIfAbsent(piece.input(), file -> piece.rejectLimit()));
            readings.add(new Reading(piece.input(), read, rejected, List.copyOf(first)));
        }
        sendRows();
        outbox.send(0, new Delivery(List.of(), readings, rejects == null ? Written.NOTHING : rejects.finish()));
    }

    @Override
    public void row(CatalogRow row) {
        read++;
        blocks[IdPartitioner.of(Texts.hashOf(row.id()), blocks.length)].add(row);
        heldBytes += BYTES_BESIDES_ID + row.id().length();
        if (heldBytes > HELD_BYTES) {
            sendRows();
            Uncheck.run(outbox::spill);
        }
    }

    private void sendRows() {
        for (int target = 0; target < blocks.length; target++) {
            outbox.send(target, new Delivery(List.of(blocks[target].build()), List.of(), Written.NOTHING));
            blocks[target] = new RowBlock.Builder();
        }
        heldBytes = 0;
    }

    @Override
    public void reject(Reject reject) {
        read++;
        if (rejected++ < Accounting.SHOWN_REJECTS) {
            first.add(reject);
        }
        Uncheck.run(() -> {
            if (rejects == null) {
                rejects = staging.writer(Schema.of(Reject.class), TableFolder.part(part));
            }
            rejects.row(reject);
        });
    }

    @Override
    public void close() throws IOException {
        if (rejects != null) {
            rejects.close();
        }
    }
}
