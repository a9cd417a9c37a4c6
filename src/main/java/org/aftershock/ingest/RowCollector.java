package org.aftershock.ingest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.aftershock.catalog.OtherColumns;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Prose;
import org.aftershock.contract.UserError;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.table.Layout;
import org.aftershock.formats.text.ColumnBlock;

/** Holds the rows of some files in memory, and refuses more than the heap can take. */
final class RowCollector implements RowSink {
    private static final long MAX_ROWS = 50_000_000;

    /** The most that a row needs while it is deduplicated, apart from the copies of its id. */
    private static final long BYTES_PER_ROW = 200;

    private final RowBlock.Builder block = new RowBlock.Builder();
    private final OtherColumns.Builder others = new OtherColumns.Builder();
    private final List<Reject> firstRejects = new ArrayList<>();
    private final List<Reject> fileRejects = new ArrayList<>();
    private final BitSet rejectedRows = new BitSet();
    private Accounting accounting = Accounting.NONE;
    private long bytesLeft;
    private long read;
    private long rejected;

    RowCollector(long heapBytes) {
        bytesLeft = heapBytes;
    }

    static long freeHeapBytes() {
        return Runtime.getRuntime().maxMemory() - (16 << 20);
    }

    @Override
    public void row(CatalogRow row) {
        bytesLeft -= BYTES_PER_ROW + 5L * row.id().length();
        for (String cell : row.others().values()) {
            bytesLeft -= 4L * (4 + cell.length());
        }
        if (bytesLeft < 0 || block.size() == MAX_ROWS) {
            throw new UserError(Prose.format(
                    "the catalog has over %,d rows, which is all that this command can hold in memory. Give it fewer"
                            + " files or more heap (AFTERSHOCK_JAVA_OPTS=-Xmx8g), or use 'aftershock run', which has no such limit.",
                    block.size()));
        }
        read++;
        block.add(row);
        others.add(row.others().headings(), row.others().values());
    }

    @Override
    public void reject(Reject reject) {
        rejectedRows.set(Math.toIntExact(accounting.read() + read));
        read++;
        if (rejected++ < Accounting.SHOWN_REJECTS) {
            fileRejects.add(reject);
        }
    }

    /** Checks the share of rejects among the rows since the last call. */
    void endFile(String file, CatalogSettings settings) {
        Accounting.checkRejects(file, read, rejected, fileRejects, settings);
        accounting = accounting.merge(Accounting.ofReading(read, rejected));
        fileRejects.stream()
                .limit(Accounting.SHOWN_REJECTS - (long) firstRejects.size())
                .forEach(firstRejects::add);
        fileRejects.clear();
        read = 0;
        rejected = 0;
    }

    /** Takes blocks of one table in order, whose rows are numbered from 1. */
    void read(List<ColumnBlock> blocks, Layout layout, EventSink checks) {
        for (ColumnBlock rows : blocks) {
            layout.read(rows, read + 1, checks);
        }
    }

    /** For each row of the block, its place among all that were read, rejects too. */
    int[] inputRows() {
        return Rows.where(Math.toIntExact(accounting.read()), row -> !rejectedRows.get(row));
    }

    RowBlock block() {
        return block.build();
    }

    Accounting accounting() {
        return accounting;
    }

    List<Reject> firstRejects() {
        return firstRejects;
    }

    OtherColumns others() {
        return others.build();
    }
}
