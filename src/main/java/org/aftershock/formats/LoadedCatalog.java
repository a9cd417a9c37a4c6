package org.aftershock.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;

/**
 * A whole catalog read into memory without Spark, by the same rules as a run.
 *
 * @param events in time order
 * @param formats the number of files of each format
 * @param firstRejects the first few of each file
 */
public record LoadedCatalog(
        Events events,
        Texts magnitudeTypes,
        Accounting accounting,
        SortedMap<String, Integer> formats,
        List<Reject> firstRejects,
        List<String> warnings) {
    private static final long MAX_ROWS = 50_000_000;

    /** The most that a row needs while it is settled, apart from its id, of which there are then three copies. */
    private static final long BYTES_PER_ROW = 200;

    public static LoadedCatalog load(CatalogSettings settings) {
        return load(settings, Runtime.getRuntime().maxMemory() - (16 << 20));
    }

    static LoadedCatalog load(CatalogSettings settings, long heapBytes) {
        List<String> warnings = new ArrayList<>();
        SortedMap<String, Integer> formats = new TreeMap<>();
        List<Reject> firstRejects = new ArrayList<>();
        Collector rows = new Collector(heapBytes);
        Accounting accounting = Accounting.NONE;
        for (Location file : Inputs.expandLocal(settings.files())) {
            CatalogFile.Piece whole = CatalogFile.Piece.whole(file, settings, warnings);
            formats.merge(whole.format(), 1, Integer::sum);
            rows.startFile();
            whole.read(rows);
            Accounting.checkRejects(file.toString(), rows.read, rows.rejected, rows.firstRejects, settings);
            accounting = accounting.merge(Accounting.ofReading(rows.read, rows.rejected));
            firstRejects.addAll(rows.firstRejects);
        }
        Settled settled = Settled.of(List.of(rows.block.build()), settings);
        accounting = accounting.merge(settled.accounting());
        if (accounting.kept() == 0 && accounting.read() == 1 && accounting.rejected() == 1) {
            Reject only = firstRejects.get(0);
            throw new UserError(only.file() + ": its only row, on line " + only.line() + ", cannot be read: "
                    + Accounting.printable(only.reason()) + ". Mend it.");
        }
        accounting.requireEvents();
        warnings.addAll(accounting.warnings());
        return new LoadedCatalog(
                settled.events(), settled.magnitudeTypes(), accounting, formats, firstRejects, warnings);
    }

    /** The warnings, and a sentence for each of the first few rejects. */
    public List<String> remarks() {
        Stream<String> rejects = firstRejects.stream()
                .limit(Accounting.SHOWN_REJECTS)
                .map(reject -> reject.file() + ": line " + reject.line() + " is rejected: " + reject.reason());
        return Stream.concat(warnings.stream(), rejects)
                .map(Accounting::printable)
                .toList();
    }

    private static final class Collector implements RowSink {
        private final RowBlock.Builder block = new RowBlock.Builder();
        private final List<Reject> firstRejects = new ArrayList<>();
        private long bytesLeft;
        private long read;
        private long rejected;

        Collector(long heapBytes) {
            bytesLeft = Math.min(heapBytes, MAX_ROWS * BYTES_PER_ROW);
        }

        void startFile() {
            read = 0;
            rejected = 0;
            firstRejects.clear();
        }

        @Override
        public void row(CatalogRow row) {
            bytesLeft -= BYTES_PER_ROW + 5L * row.id().length();
            if (bytesLeft < 0) {
                throw new UserError(String.format(
                        Locale.ROOT,
                        "the catalog has over %,d rows, which is all that this command can hold in memory. Give it"
                                + " fewer files, or use 'aftershock run --until ingest', which has no such limit.",
                        block.size()));
            }
            read++;
            block.add(row);
        }

        @Override
        public void reject(Reject reject) {
            read++;
            if (rejected++ < Accounting.SHOWN_REJECTS) {
                firstRejects.add(reject);
            }
        }
    }
}
