package org.aftershock.fdsn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.aftershock.catalog.Time;
import org.aftershock.files.FolderLock;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.ingest.Inputs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KilledFetchTest {
    @TempDir
    Path root;

    /** The folder holds the seconds from 0 to {@code held}; those from {@code start} to {@code end} are replaced. */
    @ParameterizedTest
    @CsvSource({"0,0,10", "10,0,10", "10,3,6", "10,5,15", "10,10,20"})
    void aKillAtAnyStepOfAStoreOrOfItsRecoveryLeavesWhollyTheOldWindowsOrTheNew(long held, long start, long end)
            throws IOException {
        List<String> before = lines(0, held, "old");
        List<String> after = new ArrayList<>(lines(0, start, "old"));
        after.addAll(lines(start, end, "new"));
        after.addAll(lines(end, held, "old"));
        boolean finished = false;
        int steps = 0;
        for (; !finished; steps++) {
            for (int recoverySteps = 0; recoverySteps < 12; recoverySteps++) {
                Location folder = LocalLocation.of(root.resolve(steps + "-" + recoverySteps));
                if (held > 0) {
                    assertThat(store(folder, 0, held, "old")).isTrue();
                }
                finished = store(new Killed(folder, new AtomicInteger(steps)), start, end, "new");
                store(new Killed(folder, new AtomicInteger(recoverySteps)), 0, 0, "none");
                try (WindowFolder reopened = new WindowFolder(folder, "query")) {
                    List<String> found = reopened.rows() == 0 ? List.of() : stored(folder);
                    assertThat(found).isIn(finished ? List.of(after) : List.of(before, after));
                    assertThat(reopened.missing(window(0, 30), Long.MAX_VALUE))
                            .containsExactly(window(found.size(), 30));
                }
                assertThat(store(folder, start, end, "new")).isTrue();
                assertThat(stored(folder)).isEqualTo(after);
            }
        }
        assertThat(steps).isGreaterThan(10);
    }

    /** False if it was killed. An empty span only opens the folder. */
    private static boolean store(Location folder, long start, long end, String id) {
        try (WindowFolder windows = new WindowFolder(folder, "query")) {
            if (start < end) {
                windows.replace(window(start, end), lines(start, end, id));
            }
            return true;
        } catch (IOException killed) {
            assertThat(killed).hasMessage("killed");
            return false;
        }
    }

    private static TimeWindow window(long start, long end) {
        return new TimeWindow(start * TimeWindow.SECOND, end * TimeWindow.SECOND);
    }

    private static List<String> lines(long start, long end, String id) {
        return LongStream.range(start, end)
                .mapToObj(second -> Time.instant(second * TimeWindow.SECOND) + ",0,0,5,3,,,," + id + second)
                .toList();
    }

    private static List<String> stored(Location folder) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Location file : Inputs.expandLocal(List.of(folder.toString()))) {
            Files.readAllLines(Path.of(file.toString())).stream().skip(1).forEach(lines::add);
        }
        return lines;
    }

    /** A store that stops after so many steps. It writes a file in halves, and renames by delete, copy and delete. */
    private record Killed(Location real, AtomicInteger steps) implements Location {
        @Override
        public void writeAll(byte[] bytes) throws IOException {
            step().writeAll(Arrays.copyOf(bytes, bytes.length / 2));
            step().writeAll(bytes);
        }

        @Override
        public void moveTo(Location target) throws IOException {
            target.delete();
            target.writeAll(readAll());
            delete();
        }

        @Override
        public void delete() throws IOException {
            step().delete();
        }

        @Override
        public OutputStream create() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Location resolve(String child) {
            return child.equals(FolderLock.FILE) ? real.resolve(child) : new Killed(real.resolve(child), steps);
        }

        @Override
        public List<Location> list() throws IOException {
            return real.list().stream().map(Location::name).map(this::resolve).toList();
        }

        @Override
        public void makeFolder() throws IOException {
            real.makeFolder();
        }

        @Override
        public InputStream open(long offset) throws IOException {
            return real.open(offset);
        }

        @Override
        public long size() throws IOException {
            return real.size();
        }

        @Override
        public String name() {
            return real.name();
        }

        @Override
        public boolean isFolder() throws IOException {
            return real.isFolder();
        }

        @Override
        public boolean exists() throws IOException {
            return real.exists();
        }

        private Location step() throws IOException {
            if (steps.decrementAndGet() < 0) {
                throw new IOException("killed");
            }
            return real;
        }
    }
}
