package org.aftershock.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.aftershock.contract.UserError;
import org.aftershock.files.FolderLock;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;

/** The folder of a scheduled job: its fetched catalog, its dated runs, and {@code latest}, which names the last good one. */
public final class RunHistory implements Closeable {
    private static final String LATEST = "latest";
    private static final String CATALOG = "catalog";
    private static final String STATE = "_state";
    private static final String DELETING = "_deleting";
    private static final Pattern DATED = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d{6}Z");
    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Location folder;
    private final Set<String> tables;
    private final FolderLock lock;

    /** Takes a folder that is new, empty or an earlier update's. */
    public RunHistory(Location folder, Set<String> tables) throws IOException {
        boolean ours = folder.resolve(STATE).isFolder();
        for (Location entry : folder.list()) {
            if (!Set.of(FolderLock.FILE, Publication.OUTCOME, ".DS_Store").contains(entry.name())
                    && !(ours
                            && (Set.of(LATEST, CATALOG, STATE, ForecastArchive.FOLDER)
                                            .contains(entry.name())
                                    || DATED.matcher(entry.name()).matches()))) {
                throw new UserError(
                        folder + " holds " + entry.name()
                                + ", which update did not write, so nothing was done. Move that away, or name a new or empty folder with --out.");
            }
        }
        this.folder = folder;
        this.tables = tables;
        lock = FolderLock.take(folder);
        folder.resolve(STATE).makeFolder();
    }

    public Location catalog() {
        return folder.resolve(CATALOG);
    }

    /** The run that {@code latest} names or, if that is gone or damaged, the newest whole run. A broken {@code latest} is mended. */
    public Optional<Output> latest() throws IOException {
        Location link = folder.resolve(LATEST);
        String name = !link.exists()
                ? ""
                : link instanceof LocalLocation local
                        ? String.valueOf(local.path().toRealPath().getFileName())
                        : text(link);
        Optional<Output> named =
                DATED.matcher(name).matches() ? Output.published(folder.resolve(name)) : Optional.empty();
        if (named.isPresent() && named.get().isIntact()) {
            return named;
        }
        for (Location run : newestFirst()) {
            Optional<Output> output = Output.published(run);
            if (output.isPresent() && output.get().isIntact()) {
                if (named.isEmpty()) {
                    pointLatestAt(run);
                }
                return output;
            }
        }
        return Optional.empty();
    }

    /** The folder for a new run. Its name sorts after every other, even if the clock has gone back. */
    public Location next(Instant now) throws IOException {
        Instant time = newestFirst().stream()
                .map(run -> Instant.from(NAME.parse(run.name())).plusSeconds(1))
                .reduce(now, (a, b) -> a.isAfter(b) ? a : b);
        return folder.resolve(NAME.format(time));
    }

    /** Keeps a run's forecasts of sequences beyond the run itself. */
    public void keepForecasts(Location run) throws IOException {
        ForecastArchive.keep(run, folder);
    }

    /** A link on a local disk; elsewhere a file that holds the run's name. */
    public void pointLatestAt(Location run) throws IOException {
        Location spare = folder.resolve(STATE).resolve(LATEST);
        lock.confirm();
        if (spare instanceof LocalLocation local) {
            spare.delete();
            Files.createSymbolicLink(local.path(), Path.of(run.name()));
            spare.moveTo(folder.resolve(LATEST));
        } else {
            folder.resolve(LATEST).replace((run.name() + "\n").getBytes(StandardCharsets.UTF_8), spare);
        }
    }

    /**
     * Deletes unfinished runs, and the finished ones beyond the newest few. The current run always stays.
     *
     * @return a warning for each run that stays because it holds a user's file
     */
    public List<String> prune(Output current, int keep) throws IOException {
        List<String> warnings = new ArrayList<>();
        int kept = 1;
        for (Location run : newestFirst()) {
            if (!run.name().equals(current.folder().name())
                    && (Output.published(run).isEmpty() || ++kept > keep)
                    && !delete(run)) {
                warnings.add(run + " is not deleted, because it holds files that Aftershock did not write.");
            }
        }
        return warnings;
    }

    /**
     * Deletes one run, unless it holds a user's file. The manifest goes first, since a folder with one must be whole. A
     * mark, which goes last, shows that the remains of a cut-off deletion are ours.
     */
    public boolean delete(Location run) throws IOException {
        Location mark = run.resolve(DELETING);
        if (!run.exists()) {
            return true;
        }
        if (!mark.exists()) {
            if (Publication.foreignFile(run, tables).isPresent()) {
                return false;
            }
            mark.writeAll(new byte[0]);
        }
        run.resolve(Manifest.FILE).delete();
        for (Location entry : run.list()) {
            if (!entry.name().equals(DELETING)) {
                entry.delete();
            }
        }
        run.delete();
        return true;
    }

    public Optional<String> recall(String name) throws IOException {
        Location file = folder.resolve(STATE).resolve(name);
        return file.exists() ? Optional.of(text(file)) : Optional.empty();
    }

    public void remember(String name, String value) throws IOException {
        Location state = folder.resolve(STATE);
        state.resolve(name).replace(value.getBytes(StandardCharsets.UTF_8), state.resolve(name + ".next"));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** The folders of the runs, any of which an update may delete. */
    public List<Location> newestFirst() throws IOException {
        return folder.list().stream()
                .filter(entry -> DATED.matcher(entry.name()).matches())
                .sorted(Comparator.comparing(Location::name).reversed())
                .toList();
    }

    private static String text(Location file) throws IOException {
        return new String(file.readAll(), StandardCharsets.UTF_8).strip();
    }
}
