package org.aftershock.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.aftershock.contract.UserError;
import org.aftershock.files.FolderLock;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.store.parquet.Schema;

/**
 * A run's locked access to its output folder. Everything is written to a staging folder, and becomes the folder's
 * result by a {@link Commit}. Whatever a killed run leaves, the next one finishes or clears.
 */
public final class Publication implements Closeable {
    public static final String REPORT = "report.html";
    public static final String SPARK_LOG = "spark.log";
    public static final String DEMO_CATALOG = "simulated-catalog.csv";

    /** Where a driver in cluster mode leaves its exit status for the launcher. */
    public static final String OUTCOME = ".outcome";

    /** Files that do not make a folder someone else's, and that a run leaves alone. */
    private static final Set<String> BYSTANDERS =
            Set.of(FolderLock.FILE, SPARK_LOG, DEMO_CATALOG, OUTCOME, Commit.STAGING, Commit.PUBLISHING, ".DS_Store");

    private final Location folder;
    private final Set<String> tables;
    private final FolderLock lock;
    private final Staging staging;
    private final Set<String> reused = new HashSet<>();
    private boolean committed;

    private Publication(Location folder, Set<String> tables, FolderLock lock) {
        this.folder = folder;
        this.tables = tables;
        this.lock = lock;
        staging = new Staging(
                folder.resolve(Commit.STAGING).resolve(UUID.randomUUID().toString()));
    }

    /** Takes a folder that is new, empty or holds nothing but an earlier result made of the given tables. */
    public static Publication begin(Location folder, Set<String> tables) throws IOException {
        requireOwn(folder, tables);
        Publication publication = new Publication(folder, tables, FolderLock.take(folder));
        try {
            publication.recover();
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

    /** Makes the tables of a stage of the previous result part of this run. */
    public void reuse(Manifest.Stage stage) {
        reused.addAll(stage.tables().keySet());
    }

    /** A table that this run has written or reuses. Any other has no files, whatever an earlier job left. */
    public TableFolder table(Class<? extends Record> rowType) {
        String name = Schema.of(rowType).table();
        return new TableFolder((reused.contains(name) ? folder : staging.folder()).resolve(name));
    }

    public Output publish(Manifest manifest) throws IOException {
        staging.scratch().delete();
        Commit commit = new Commit(folder, staging.folder(), manifest);
        if (!commit.isWhole()) {
            throw new UserError(
                    "Files under " + folder + " changed during the run, so nothing was published. Run it again.");
        }
        lock.confirm();
        committed = true;
        staging.folder().resolve(Manifest.FILE).writeAll(Manifest.json(manifest).getBytes(StandardCharsets.UTF_8));
        commit.apply(tables);
        return new Output(folder, manifest, null);
    }

    /** Replaces the report of a finished result, under the folder's lock. */
    public static Location replaceReport(Location folder, Drawing drawing) throws IOException {
        try (FolderLock lock = FolderLock.take(folder)) {
            byte[] page = drawing.of(Output.open(folder));
            lock.confirm();
            folder.resolve(REPORT).replace(page, folder.resolve(Commit.STAGING).resolve(REPORT));
            removeEmptyStaging(folder);
            return folder.resolve(REPORT);
        }
    }

    /** Draws a report. */
    @FunctionalInterface
    public interface Drawing {
        byte[] of(Output output) throws IOException;
    }

    /** A committed result stays in its staging folder even if moving it failed: it may be the only whole one. */
    @Override
    public void close() throws IOException {
        try (lock) {
            if (!committed) {
                staging.folder().delete();
            }
            removeEmptyStaging(folder);
        }
    }

    private static void removeEmptyStaging(Location folder) throws IOException {
        if (folder.resolve(Commit.STAGING).list().isEmpty()) {
            folder.resolve(Commit.STAGING).delete();
        }
    }

    /** Finishes a killed run's commit. If that has lost files and no earlier result is left, its remains are deleted. */
    private void recover() throws IOException {
        Optional<Commit> commit = Commit.find(folder);
        if (commit.isPresent() && commit.get().isWhole()) {
            commit.get().apply(tables);
        } else if (commit.isPresent() && Output.published(folder).isEmpty()) {
            for (Location entry : folder.list()) {
                if (isResult(entry, tables)) {
                    entry.delete();
                }
            }
        }
        folder.resolve(Commit.PUBLISHING).delete();
        folder.resolve(Commit.STAGING).delete();
    }

    /** Refuses a folder that holds anything but an earlier result made of the given tables. */
    public static void requireOwn(Location folder, Set<String> tables) throws IOException {
        if (folder.exists() && !folder.isFolder()) {
            throw new UserError(folder + " is a file. Name a new or empty folder with --out.");
        }
        Optional<Location> foreign = foreignFile(folder, tables);
        if (foreign.isPresent()) {
            throw new UserError(
                    folder + " holds " + foreign.get()
                            + ", which is not Aftershock's output, so nothing was written. Move that away, or name a new or empty folder with --out.");
        }
    }

    /** Whether a run has published in the folder, even if its manifest has since been damaged. */
    public static boolean holdsRun(Location folder) throws IOException {
        return (folder.resolve(Manifest.FILE).exists()
                        && folder.resolve("events").isFolder())
                || (folder.resolve(FolderLock.FILE).exists()
                        && Commit.find(folder).isPresent());
    }

    /** Whether an entry of a run's folder has a name that a run with the given tables writes. */
    public static boolean owns(Location entry, Set<String> tables) {
        return isResult(entry, tables)
                || entry.name().equals(ForecastArchive.FOLDER)
                || BYSTANDERS.contains(entry.name());
    }

    /** The first entry of a folder that is no part of a result made of the given tables. */
    static Optional<Location> foreignFile(Location folder, Set<String> tables) throws IOException {
        boolean hasResult =
                Commit.find(folder).isPresent() || Output.published(folder).isPresent();
        for (Location entry : folder.list()) {
            Optional<Location> foreign = entry.name().equals(ForecastArchive.FOLDER) && entry.isFolder()
                    ? ForecastArchive.strayIn(entry)
                    : hasResult && isResult(entry, tables)
                            ? strayIn(entry)
                            : BYSTANDERS.contains(entry.name()) || (isResult(entry, tables) && isEmptyFolder(entry))
                                    ? Optional.empty()
                                    : Optional.of(entry);
            if (foreign.isPresent()) {
                return foreign;
            }
        }
        return Optional.empty();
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

    private static boolean isResult(Location entry, Set<String> tables) {
        return entry.name().equals(Manifest.FILE)
                || entry.name().equals(REPORT)
                || tables.contains(TableFolder.tableOf(entry));
    }

    /** Some object stores go on listing a folder after its files have been deleted, while denying that it exists. */
    private static boolean isEmptyFolder(Location entry) throws IOException {
        for (Location child : entry.list()) {
            if (!isEmptyFolder(child)) {
                return false;
            }
        }
        // On a local disk, an entry that does not exist is a user's dangling link.
        return entry.isFolder() || (!(entry instanceof LocalLocation) && !entry.exists());
    }
}
