package org.aftershock.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.files.Location;
import org.aftershock.store.Manifest;

/** Catalog files, probed and then read in tasks. */
public record FileSource(Engine engine, List<CatalogFile> files) implements CatalogSource {
    private static final long PIECE_BYTES = 4 << 20;
    private static final long TASK_BYTES = 64 << 20;

    /** Finds each file's format, checksum and pieces. */
    public static FileSource probe(Engine engine, List<Location> files, CatalogSettings settings) {
        return new FileSource(
                engine,
                engine
                        .tasks(runs(files, 2 * engine.cores(), file -> 1))
                        .map((part, own) -> own.stream()
                                .map(file -> CatalogFile.probe(file, settings, PIECE_BYTES))
                                .toList())
                        .collect()
                        .stream()
                        .flatMap(List::stream)
                        .toList());
    }

    @Override
    public List<Manifest.Input> inputs() {
        return files.stream()
                .map(file -> new Manifest.Input(file.location().toString(), file.format(), file.bytes(), file.sha256()))
                .toList();
    }

    @Override
    public List<String> warnings() {
        return files.stream().flatMap(file -> file.warnings().stream()).toList();
    }

    @Override
    public long bytes() {
        return files.stream().mapToLong(CatalogFile::bytes).sum();
    }

    @Override
    public Parts<List<RowPiece>> pieces() {
        return engine.tasks(byTask().stream().map(List::<RowPiece>copyOf).toList());
    }

    public List<List<CatalogFile.Piece>> byTask() {
        return runs(
                files.stream().flatMap(file -> file.pieces().stream()).toList(),
                (int) Math.max(2L * engine.cores(), bytes() / TASK_BYTES),
                CatalogFile.Piece::bytes);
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
