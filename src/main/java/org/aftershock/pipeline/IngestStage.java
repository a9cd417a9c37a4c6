package org.aftershock.pipeline;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.catalog.LikelyDuplicates;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.Texts;
import org.aftershock.files.Location;
import org.aftershock.formats.Accounting;
import org.aftershock.formats.CatalogFile;
import org.aftershock.formats.CatalogRow;
import org.aftershock.formats.CatalogSettings;
import org.aftershock.formats.Reject;
import org.aftershock.formats.RejectLimit;
import org.aftershock.formats.RowBlock;
import org.aftershock.formats.RowSink;
import org.aftershock.formats.Settled;
import org.aftershock.partition.engine.Parts;
import org.aftershock.partition.layout.Homes;
import org.aftershock.partition.layout.SpreadCatalog;
import org.aftershock.pipeline.tables.EventRow;
import org.aftershock.pipeline.tables.Overview;
import org.aftershock.store.Schema;
import org.aftershock.store.Staging;
import org.aftershock.store.TableFolder;
import org.aftershock.store.TableWriter;
import org.aftershock.store.Written;
import org.jspecify.annotations.Nullable;

/**
 * Parses the inputs in tasks, and writes {@code events} and {@code rejects}. Rows meet at the home of their id, so that
 * repeats are found wherever they stood.
 */
final class IngestStage {
    private static final long PIECE_BYTES = 4 << 20;
    private static final long TASK_BYTES = 64 << 20;

    /** A guess that only sets the number of partitions; it lies between plain and compressed text. */
    private static final int BYTES_PER_EVENT = 50;

    private static final int LEAST_BYTES_PER_EVENT = 10;

    private IngestStage() {}

    /** What one piece of a file held. */
    private record Reading(String file, long read, long rejected, List<Reject> first) implements Serializable {}

    /** A message to a home: rows to settle or, to the first home alone, a task's account of its reading. */
    private record Delivery(List<RowBlock> rows, List<Reading> readings, Written written) implements Serializable {}

    private record Result(Accounting accounting, List<Reading> readings, Written written) implements Serializable {}

    /** Finds each file's format, checksum and pieces. */
    static List<CatalogFile> probe(Run run, List<Location> files) {
        CatalogSettings settings = run.job.catalog();
        return run
                .engine
                .tasks(runs(files, 2 * run.engine.cores(), file -> 1))
                .map((part, own) -> own.stream()
                        .map(file -> CatalogFile.probe(file, settings, PIECE_BYTES))
                        .toList())
                .collect()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    static Run.Outcome run(Run run, List<CatalogFile> files) throws IOException {
        CatalogSettings settings = run.job.catalog();
        Staging staging = run.staging;
        long bytes = files.stream().mapToLong(CatalogFile::bytes).sum();
        // The events are not yet counted, so the cap allows for a file that is tightly compressed.
        int homes = Math.min(
                run.partitionsFor(bytes / BYTES_PER_EVENT),
                SpreadCatalog.mostPartitions(bytes / LEAST_BYTES_PER_EVENT));
        List<CatalogFile.Piece> pieces =
                files.stream().flatMap(file -> file.pieces().stream()).toList();
        List<Result> results = run.engine
                .tasks(runs(
                        pieces, (int) Math.max(2L * run.engine.cores(), bytes / TASK_BYTES), CatalogFile.Piece::bytes))
                .<Delivery>exchange(homes, (part, own, outbox) -> new Dealer(staging, part, homes).deal(own, outbox))
                .map((home, deliveries) -> settle(staging, home, deliveries, settings))
                .collect();

        Accounting accounting = results.stream().map(Result::accounting).reduce(Accounting.NONE, Accounting::merge);
        Map<String, List<Reading>> byFile = results.get(0).readings.stream()
                .collect(Collectors.groupingBy(Reading::file, LinkedHashMap::new, Collectors.toList()));
        byFile.forEach((file, readings) -> Accounting.checkRejects(
                file,
                readings.stream().mapToLong(Reading::read).sum(),
                readings.stream().mapToLong(Reading::rejected).sum(),
                readings.stream().flatMap(reading -> reading.first.stream()).toList(),
                settings));
        accounting.requireEvents();
        Written written =
                staging.ensure(Written.sum(results.stream().map(Result::written).toList()), List.of(Reject.class));
        staging.verify(written);

        int wanted = run.partitionsFor(accounting.kept());
        if (run.catalog().partitions() < wanted) {
            run.say("--partitions is lowered from " + Run.count(wanted) + " to "
                    + Run.count(run.catalog().partitions()) + ", the most that " + Run.count((double) accounting.kept())
                    + " events can use. No result changes.");
        }
        MagnitudeCounts magnitudes = run.magnitudes();
        List<Record> rows = Stream.of(
                        accounting.rows(),
                        magnitudes.frequencyRows(),
                        magnitudes.yearRows(),
                        Overview.of(run.catalog()))
                .<Record>flatMap(List::stream)
                .toList();
        Stream<String> firstReject = results.get(0).readings.stream()
                .flatMap(reading -> reading.first.stream())
                .limit(1)
                .map(reject -> Accounting.printable(reject.file() + ": line " + reject.line() + " is rejected: "
                        + reject.reason() + ". The rejects table has every such row."));
        List<String> warnings = Stream.of(
                        files.stream().flatMap(file -> file.warnings().stream()),
                        firstReject,
                        accounting.warnings().stream(),
                        magnitudes.warnings().stream(),
                        settings.warnOfDuplicates()
                                ? duplicates(run.catalog()).warnings().stream()
                                : Stream.<String>empty())
                .flatMap(own -> own)
                .toList();
        return new Run.Outcome(written.plus(staging.writeSmall(rows, List.of())), warnings, accounting.line());
    }

    private static LikelyDuplicates duplicates(SpreadCatalog catalog) {
        long[] starts = catalog.slices().starts();
        return catalog.sliced().map((slice, events) -> LikelyDuplicates.of(events, starts[slice])).collect().stream()
                .reduce(LikelyDuplicates::followedBy)
                .orElseThrow();
    }

    private static Result settle(Staging staging, int home, List<Delivery> deliveries, CatalogSettings settings)
            throws IOException {
        Settled settled = Settled.of(
                deliveries.stream().flatMap(delivery -> delivery.rows.stream()).toList(), settings);
        List<Reading> readings = deliveries.stream()
                .flatMap(delivery -> delivery.readings.stream())
                .toList();
        Written written = Written.sum(deliveries.stream().map(Delivery::written).toList());
        return new Result(
                readings.stream()
                        .map(reading -> Accounting.ofReading(reading.read, reading.rejected))
                        .reduce(settled.accounting(), Accounting::merge),
                readings,
                settled.events().size() == 0
                        ? written
                        : written.plus(EventRow.write(staging, home, settled.events(), settled.magnitudeTypes())));
    }

    /** Cuts a list into at most so many runs of about equal size. */
    private static <T> List<List<T>> runs(List<T> items, int count, ToLongFunction<T> size) {
        double total = Math.max(1, items.stream().mapToLong(size).sum());
        Map<Integer, List<T>> runs = new TreeMap<>();
        long before = 0;
        for (T item : items) {
            runs.computeIfAbsent((int) (before / total * count), k -> new ArrayList<>())
                    .add(item);
            before += size.applyAsLong(item);
        }
        return List.copyOf(runs.values());
    }

    /** Deals one task's rows to their homes, and writes its rejects. */
    private static final class Dealer implements RowSink {
        private final Staging staging;
        private final int part;
        private final RowBlock.Builder[] blocks;
        private final List<Reject> first = new ArrayList<>();
        private @Nullable TableWriter rejects;
        private long read;
        private long rejected;

        Dealer(Staging staging, int part, int homes) {
            this.staging = staging;
            this.part = part;
            blocks = Stream.generate(RowBlock.Builder::new).limit(homes).toArray(RowBlock.Builder[]::new);
        }

        void deal(List<CatalogFile.Piece> pieces, Parts.Outbox<Delivery> outbox) throws IOException {
            List<Reading> readings = new ArrayList<>();
            Map<String, RejectLimit> limits = new HashMap<>();
            for (CatalogFile.Piece piece : pieces) {
                read = 0;
                rejected = 0;
                first.clear();
                piece.read(this, limits.computeIfAbsent(piece.location().toString(), file -> piece.rejectLimit()));
                readings.add(new Reading(piece.location().toString(), read, rejected, List.copyOf(first)));
            }
            for (int home = 0; home < blocks.length; home++) {
                outbox.send(home, new Delivery(List.of(blocks[home].build()), List.of(), Written.NOTHING));
            }
            outbox.send(0, new Delivery(List.of(), readings, rejects == null ? Written.NOTHING : rejects.finish()));
        }

        @Override
        public void row(CatalogRow row) {
            read++;
            blocks[Homes.of(Texts.hashOf(row.id()), blocks.length)].add(row);
        }

        @Override
        public void reject(Reject reject) {
            read++;
            if (rejected++ < Accounting.SHOWN_REJECTS) {
                first.add(reject);
            }
            try {
                if (rejects == null) {
                    rejects = staging.writer(Schema.of(Reject.class), TableFolder.part(part));
                }
                rejects.row(reject);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
