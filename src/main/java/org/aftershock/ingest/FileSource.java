package org.aftershock.ingest;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.aftershock.contract.Lists;
import org.aftershock.contract.UserError;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.files.Location;
import org.aftershock.store.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * Catalog files, probed and then read in tasks. Each task first makes sure that it sees the file that the driver saw.
 *
 * @param checksums the driver's, by the file's name
 * @param filesBySource how many of the files, in turn, each source of a merge has
 */
public record FileSource(
        Engine engine, List<CatalogFile> files, Map<String, FileChecksums> checksums, List<Integer> filesBySource)
        implements CatalogSource {
    private static final long PIECE_BYTES = 4 << 20;
    private static final long TASK_BYTES = 64 << 20;

    /** What one task reads, with the driver's checksums of those bytes. */
    public record Share(List<CatalogFile.Piece> pieces, List<FileChecksums> checksums) implements Serializable {
        /** To be called in the task. */
        public List<CatalogFile.Piece> confirmed() {
            checksums.forEach(FileChecksums::confirm);
            return pieces;
        }
    }

    /** A refusal travels as a value, since Spark would repeat a task that throws, and log each attempt's trace. */
    private record Probed(List<CatalogFile> files, @Nullable String refusal) implements Serializable {}

    /** Finds each file's format, checksum and pieces. */
    public static FileSource probe(Engine engine, List<Location> files, CatalogSettings settings) {
        List<FileChecksums> seen = files.parallelStream().map(FileChecksums::of).toList();
        List<CatalogFile> probed = new ArrayList<>();
        for (Probed own : engine.tasks(runs(seen, 2 * engine.cores(), file -> 1))
                .map((part, some) -> probeInTask(some, settings))
                .collect()) {
            if (own.refusal != null) {
                throw new UserError(own.refusal);
            }
            probed.addAll(own.files);
        }
        return new FileSource(
                engine,
                List.copyOf(probed),
                seen.stream().collect(Collectors.toMap(own -> own.file().toString(), own -> own)),
                List.of(probed.size()));
    }

    /** The same for the sources of a merge. */
    public static FileSource probeSources(Engine engine, List<List<Location>> sources, CatalogSettings settings) {
        FileSource all = probe(engine, Lists.flatMap(sources, files -> files), settings);
        return new FileSource(engine, all.files, all.checksums, Lists.map(sources, List::size));
    }

    @Override
    public List<CatalogSource> sources() {
        List<CatalogSource> sources = new ArrayList<>();
        int from = 0;
        for (int count : filesBySource) {
            sources.add(new FileSource(engine, files.subList(from, from + count), checksums, List.of(count)));
            from += count;
        }
        return sources;
    }

    private static Probed probeInTask(List<FileChecksums> seen, CatalogSettings settings) {
        List<CatalogFile> files = new ArrayList<>();
        try {
            for (FileChecksums own : seen) {
                own.confirm();
                files.add(CatalogFile.probe(own.file(), settings, PIECE_BYTES));
            }
            return new Probed(files, null);
        } catch (UserError refusal) {
            return new Probed(List.of(), String.valueOf(refusal.getMessage()));
        }
    }

    @Override
    public List<Manifest.Input> inputs() {
        return Lists.map(
                files,
                file -> new Manifest.Input(file.location().toString(), file.format(), file.bytes(), file.sha256()));
    }

    @Override
    public List<String> warnings() {
        return Lists.flatMap(files, file -> file.warnings());
    }

    @Override
    public long bytes() {
        return files.stream().mapToLong(CatalogFile::bytes).sum();
    }

    @Override
    public Parts<List<RowPiece>> pieces() {
        return engine.tasks(byTask()).map((part, share) -> List.<RowPiece>copyOf(share.confirmed()));
    }

    public List<Share> byTask() {
        return Lists.map(
                runs(
                        Lists.flatMap(files, file -> file.pieces()),
                        (int) Math.max(2L * engine.cores(), bytes() / TASK_BYTES),
                        CatalogFile.Piece::bytes),
                this::shareOf);
    }

    /** A task's pieces of one file follow each other. */
    private Share shareOf(List<CatalogFile.Piece> pieces) {
        List<FileChecksums> covering = new ArrayList<>();
        pieces.stream()
                .collect(Collectors.groupingBy(CatalogFile.Piece::input))
                .forEach((file, own) -> covering.add(Objects.requireNonNull(checksums.get(file))
                        .part(own.get(0).from(), own.get(own.size() - 1).to())));
        return new Share(pieces, covering);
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
}
