package org.aftershock.fdsn;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.Csv;
import org.aftershock.catalog.Time;
import org.aftershock.contract.UserError;
import org.aftershock.files.FolderLock;
import org.aftershock.files.Location;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.Timestamps;
import org.aftershock.ingest.CatalogRow;

/**
 * A folder with one CSV file for each fetched time window. Its index names the query and the complete windows, and is
 * replaced together with their files, so a fetch that is killed loses at most the window being downloaded.
 */
final class WindowFolder implements Closeable {
    private static final String INDEX = "_fetched.txt";
    private static final String HEADER = "time,latitude,longitude,depth_km,mag,magType,type,updated,id";
    private static final Pattern WINDOW_FILE = Pattern.compile("-?\\d{8}T[\\d.]+_-?\\d{8}T[\\d.]+\\.csv");

    /** Windows are joined up to this size, so that frequent updates do not leave thousands of small files. */
    private static final int JOINED_ROWS = 20_000;

    private final Location folder;
    private final String identity;
    private final FolderLock lock;
    private final Journal journal;

    /** Each window with its number of rows. */
    private final NavigableMap<TimeWindow, Integer> windows =
            new TreeMap<>(Comparator.comparingLong(TimeWindow::start));

    WindowFolder(Location folder, String identity) throws IOException {
        this.folder = folder;
        this.identity = identity;
        List<String> names = folder.list().stream().map(Location::name).toList();
        boolean ours = names.contains(INDEX)
                || (names.contains(Journal.MARKER) && names.contains(Journal.DRAFT + INDEX))
                || names.stream().allMatch(name -> name.startsWith(Journal.DRAFT) || name.startsWith("."));
        if (!ours || (folder.exists() && !folder.isFolder())) {
            throw new UserError(folder + " holds files that fetch did not write. Name a new or empty folder.");
        }
        lock = FolderLock.take(folder);
        try {
            journal = new Journal(folder);
            if (folder.resolve(INDEX).exists()) {
                readIndex();
                removeUnlisted();
            }
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** A row of a window's file. The time comes first, so that rows can be sorted and cut without parsing. */
    static String line(CatalogRow row) {
        return String.join(
                        ",",
                        CatalogCsv.time(row.time()),
                        Csv.cell(row.latitude()),
                        Csv.cell(row.longitude()),
                        Csv.cell(row.depthKm()),
                        Csv.cell(row.magnitude()),
                        Csv.cell(row.magnitudeType()),
                        Csv.cell(row.eventType()),
                        row.updated() == CatalogRow.UNKNOWN ? "" : CatalogCsv.time(row.updated()),
                        Csv.cell(row.id()))
                .replace('\n', ' ')
                .replace('\r', ' ');
    }

    long rows() {
        return windows.values().stream().mapToLong(Integer::longValue).sum();
    }

    long rowsIn(TimeWindow window) throws IOException {
        long rows = 0;
        for (TimeWindow held : windows.keySet()) {
            if (held.overlaps(window)) {
                rows += read(held).stream()
                        .filter(line -> window.holds(time(line)))
                        .count();
            }
        }
        return rows;
    }

    /** The parts of a span that no window covers before the given time, and all of it from then on. */
    List<TimeWindow> missing(TimeWindow span, long staleFrom) {
        List<TimeWindow> gaps = new ArrayList<>();
        long at = span.start();
        for (TimeWindow held : windows.keySet()) {
            if (held.overlaps(span) && held.start() < staleFrom) {
                if (held.start() > at) {
                    gaps.add(new TimeWindow(at, held.start()));
                }
                at = Math.max(at, Math.min(held.end(), staleFrom));
            }
        }
        if (at < span.end()) {
            gaps.add(new TimeWindow(at, span.end()));
        }
        return gaps;
    }

    /** Puts these lines in place of all that the folder holds for the window. */
    void replace(TimeWindow window, List<String> lines) throws IOException {
        lock.confirm();
        TimeWindow joined = window;
        List<String> before = new ArrayList<>();
        for (TimeWindow held : List.copyOf(windows.keySet())) {
            boolean adjoins =
                    held.end() == window.start() && windows.getOrDefault(held, 0) + lines.size() <= JOINED_ROWS;
            if (!held.overlaps(window) && !adjoins) {
                continue;
            }
            List<String> after = new ArrayList<>();
            for (String line : read(held)) {
                long time = time(line);
                if (!window.holds(time)) {
                    (time < window.start() ? before : after).add(line);
                }
            }
            windows.remove(held);
            if (held.start() < window.start() && before.size() + lines.size() > JOINED_ROWS) {
                write(new TimeWindow(held.start(), window.start()), before);
                before.clear();
            } else if (held.start() < window.start()) {
                joined = new TimeWindow(held.start(), window.end());
            }
            if (held.end() > window.end()) {
                write(new TimeWindow(window.end(), held.end()), after);
            }
        }
        before.addAll(lines);
        write(joined, before);
        writeIndex();
        lock.confirm();
        journal.commit();
        removeUnlisted();
    }

    private static long time(String line) {
        return Timestamps.utc().parse(line.substring(0, Math.max(0, line.indexOf(','))));
    }

    private List<String> read(TimeWindow window) throws IOException {
        return linesOf(folder.resolve(window.fileName())).stream().skip(1).toList();
    }

    private void write(TimeWindow window, List<String> lines) throws IOException {
        draft(window.fileName(), Stream.concat(Stream.of(HEADER), lines.stream()));
        windows.put(window, lines.size());
    }

    private void writeIndex() throws IOException {
        Stream<String> held = windows.entrySet().stream()
                .map(window -> Time.instant(window.getKey().start()) + " "
                        + Time.instant(window.getKey().end()) + " " + window.getValue());
        draft(INDEX, Stream.concat(Stream.of(identity), held));
    }

    /** A window whose file was deleted counts as not fetched. */
    private void readIndex() throws IOException {
        List<String> index = linesOf(folder.resolve(INDEX));
        if (index.isEmpty() || !index.get(0).equals(identity)) {
            throw new UserError(folder + " holds the events of another query (" + (index.isEmpty() ? "" : index.get(0))
                    + "), not of " + identity + ". Name another folder, or delete this one.");
        }
        for (String line : index.subList(1, index.size())) {
            Fields entry = Fields.of(line, Fields.SPACES);
            TimeWindow window = new TimeWindow(
                    Timestamps.utc().parse(entry, 0), Timestamps.utc().parse(entry, 1));
            if (window.start() == CatalogRow.UNKNOWN || window.end() <= window.start()) {
                throw new UserError(folder.resolve(INDEX) + " is damaged. Delete the folder and fetch again.");
            }
            if (folder.resolve(window.fileName()).exists()) {
                windows.put(window, (int) entry.number(2));
            }
        }
    }

    private void removeUnlisted() throws IOException {
        Set<String> listed = windows.keySet().stream().map(TimeWindow::fileName).collect(Collectors.toSet());
        for (Location file : folder.list()) {
            if (WINDOW_FILE.matcher(file.name()).matches() && !listed.contains(file.name())) {
                file.delete();
            }
        }
    }

    private void draft(String name, Stream<String> lines) throws IOException {
        journal.draft(name, lines.collect(Collectors.joining("\n", "", "\n")).getBytes(StandardCharsets.UTF_8));
    }

    private static List<String> linesOf(Location file) throws IOException {
        return new String(file.readAll(), StandardCharsets.UTF_8).lines().toList();
    }
}
