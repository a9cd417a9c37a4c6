package org.aftershock.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.aftershock.contract.UserError;
import org.aftershock.files.FolderLock;
import org.aftershock.files.Location;

/**
 * A run's hold on its output folder. Everything is written aside; one rename then commits it, the old manifest goes, the
 * tables move in, and the new manifest comes last. Whatever a killed run leaves, the next one finishes or clears.
 */
public final class Publication implements Closeable {
    public static final String REPORT = "report.html";
    public static final String SPARK_LOG = "spark.log";
    public static final String DEMO_CATALOG = "simulated-catalog.csv";

    private static final String STAGING = "_staging";

    /** Files that do not make a folder someone else's, and that a run leaves alone. */
    private static final Set<String> BYSTANDERS =
            Set.of(FolderLock.FILE, SPARK_LOG, DEMO_CATALOG, STAGING, Output.PUBLISHING, ".DS_Store");

    private final Location folder;
    private final Set<String> tables;
    private final FolderLock lock;
    private final Staging staging;

    private Publication(Location folder, Set<String> tables, FolderLock lock) {
        this.folder = folder;
        this.tables = tables;
        this.lock = lock;
        staging = new Staging(folder.resolve(STAGING).resolve(UUID.randomUUID().toString()));
    }

    /** Takes a folder that is new, empty or holds nothing but an earlier result made of the given tables. */
    public static Publication begin(Location folder, Set<String> tables) throws IOException {
        requireOwn(folder, tables);
        Publication publication = new Publication(folder, tables, FolderLock.take(folder));
        try {
            publication.moveIn();
            folder.resolve(STAGING).delete();
            publication.staging.folder().makeFolder();
            return publication;
        } catch (IOException | RuntimeException e) {
            publication.lock.close();
            throw e;
        }
    }

    public Staging staging() {
        return staging;
    }

    /** The last complete result, if there is one. */
    public Optional<Output> previous() throws IOException {
        return Output.find(folder);
    }

    /** A table of this run: the one that it wrote, or else the earlier one that it reuses. */
    public TableFolder table(Class<? extends Record> rowType) throws IOException {
        String name = Schema.of(rowType).table();
        Location staged = staging.folder().resolve(name);
        return new TableFolder(staged.exists() ? staged : folder.resolve(name));
    }

    public Output publish(Manifest manifest) throws IOException {
        staging.scratch().delete();
        staging.folder().resolve(Manifest.FILE).writeAll(Manifest.json(manifest).getBytes(StandardCharsets.UTF_8));
        lock.confirm();
        staging.folder().moveTo(folder.resolve(Output.PUBLISHING));
        moveIn();
        return new Output(folder, manifest);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            staging.folder().delete();
            if (folder.resolve(STAGING).list().isEmpty()) {
                folder.resolve(STAGING).delete();
            }
        }
    }

    /** Can be repeated from any point at which it was cut off. */
    private void moveIn() throws IOException {
        Location committed = folder.resolve(Output.PUBLISHING);
        Optional<Manifest> manifest = Manifest.read(committed.resolve(Manifest.FILE));
        if (manifest.isPresent()) {
            folder.resolve(Manifest.FILE).delete();
            for (Location old : folder.list()) {
                boolean stale = old.name().equals(REPORT)
                        ? manifest.get().stage("report").isEmpty()
                        : tables.contains(tableOf(old))
                                && !manifest.get().rowCounts().containsKey(tableOf(old));
                if (stale) {
                    old.delete();
                }
            }
            for (Location entry : committed.list()) {
                if (!entry.name().equals(Manifest.FILE)) {
                    folder.resolve(entry.name()).delete();
                    entry.moveTo(folder.resolve(entry.name()));
                }
            }
            committed.resolve(Manifest.FILE).moveTo(folder.resolve(Manifest.FILE));
        }
        committed.delete();
    }

    /** Refuses a folder that holds anything but an earlier result made of the given tables. */
    public static void requireOwn(Location folder, Set<String> tables) throws IOException {
        if (folder.exists() && !folder.isFolder()) {
            throw new UserError(folder + " is a file. Name a new or empty folder with --out.");
        }
        boolean hasResult = Output.find(folder).isPresent();
        for (Location entry : folder.list()) {
            boolean own = hasResult
                    && (entry.name().equals(Manifest.FILE)
                            || entry.name().equals(REPORT)
                            || tables.contains(tableOf(entry)));
            Optional<Location> foreign =
                    own ? strayIn(entry) : BYSTANDERS.contains(entry.name()) ? Optional.empty() : Optional.of(entry);
            if (foreign.isPresent()) {
                throw new UserError(
                        folder + " holds " + foreign.get()
                                + ", which is not Aftershock's output, so nothing was written. Move that away, or name a new or empty folder with --out.");
            }
        }
    }

    private static Optional<Location> strayIn(Location table) throws IOException {
        for (Location entry : table.isFolder() ? table.list() : List.<Location>of()) {
            if (!entry.name().matches("(.*[_])?part-\\d+\\.parquet|\\.DS_Store")) {
                Optional<Location> stray =
                        entry.name().contains("=") && entry.isFolder() ? strayIn(entry) : Optional.of(entry);
                if (stray.isPresent()) {
                    return stray;
                }
            }
        }
        return Optional.empty();
    }

    private static String tableOf(Location entry) {
        return entry.name().replaceFirst("\\.csv$", "");
    }
}
