package org.aftershock.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.aftershock.contract.UserError;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.FolderLock;
import org.aftershock.files.Lease;
import org.aftershock.files.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublicationTest {
    private static final Set<String> TABLES = Set.of("first", "second");

    @TempDir
    Path path;

    @Table(name = "first", about = "")
    record First(@Column("") String text, @Column("") Double number) {}

    @Table(name = "second", about = "")
    record Second(@Column("") long count) {}

    @Test
    void aSecondRunIsRefusedWhileTheFirstLives() throws IOException {
        Publication first = Publication.begin(folder(), TABLES);
        assertThatThrownBy(() -> Publication.begin(folder(), TABLES))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("Another run");
        first.close();
        publish(folder(), 1);
        assertThat(Output.open(folder()).rows(Second.class)).containsExactly(new Second(1));
    }

    @Test
    void aLeaseIsRefusedWhileItBeatsAndTakenOnceItHasStopped() throws IOException {
        Duration beat = Duration.ofMillis(100);
        folder().resolve(FolderLock.FILE).writeAll("a dead run 7".getBytes(StandardCharsets.UTF_8));
        try (Lease lease = new Lease(folder(), beat)) {
            assertThatThrownBy(() -> new Lease(folder(), Duration.ofSeconds(1))).hasMessageContaining("Another run");
            lease.confirm();
        }
        assertThat(path.resolve(FolderLock.FILE)).doesNotExist();
    }

    /** The run dies at its first change to the disk, then at its second, and so on until it gets through. */
    @Test
    void whereverARunDiesTheFolderReadsAsOneWholeResultAndTheNextRunClearsUp() throws IOException {
        Set<Long> seen = new HashSet<>();
        for (int changes = 0, left = -1; left < 0; changes++) {
            publish(folder(), 1);
            assertThat(path.toFile().list())
                    .containsExactlyInAnyOrder(".lock", "manifest.json", "first", "first.csv", "second", "second.csv");
            int[] budget = {changes};
            try {
                publish(new Mortal(folder(), budget), 2);
            } catch (IOException | UncheckedIOException died) {
                assertThat(budget[0]).isNegative();
            }
            left = budget[0];
            Output output = Output.open(folder());
            long version = output.rows(Second.class).get(0).count();
            assertThat(output.rows(First.class)).containsExactly(new First("=run " + version, 0.5));
            assertThat(output.manifest().programVersion()).isEqualTo("" + version);
            if (Files.exists(path.resolve("manifest.json"))) {
                assertThat(path.resolve("second.csv"))
                        .hasContent("count\n"
                                + Manifest.read(folder().resolve("manifest.json"))
                                        .orElseThrow()
                                        .programVersion());
            }
            seen.add(version);
        }
        assertThat(seen).containsExactlyInAnyOrder(1L, 2L);
        assertThat(path.resolve("first.csv")).hasContent("text,number\n'=run 2,0.5");
    }

    @Test
    void aNewerFormatIsRefusedByItsVersion() throws IOException {
        Files.writeString(path.resolve("manifest.json"), "{\"program\": \"aftershock\", \"format_version\": 2}");
        assertThatThrownBy(() -> Output.open(folder())).hasMessageContaining("format version 2");
        assertThatThrownBy(() -> Publication.begin(folder(), TABLES)).hasMessageContaining("format version 2");
    }

    private Location folder() {
        return LocalLocation.of(path);
    }

    private static void publish(Location folder, long version) throws IOException {
        try (Publication publication = Publication.begin(folder, TABLES)) {
            Written written = publication
                    .staging()
                    .writeSmall(List.of(new First("=run " + version, 0.5), new Second(version)), List.of());
            publication.publish(Manifest.of(
                    "" + version,
                    Map.of(),
                    List.of(),
                    List.of(new Manifest.Stage("ingest", "", 0, false, written.tables(), List.of()))));
        }
    }

    /** A folder on which every change fails once a budget of them is spent, as if the process had been killed. */
    private record Mortal(Location real, int[] budget) implements Location {
        @Override
        public String name() {
            return real.name();
        }

        @Override
        public Location resolve(String child) {
            return child.equals(FolderLock.FILE) ? real.resolve(child) : new Mortal(real.resolve(child), budget);
        }

        @Override
        public boolean exists() throws IOException {
            return real.exists();
        }

        @Override
        public boolean isFolder() throws IOException {
            return real.isFolder();
        }

        @Override
        public long size() throws IOException {
            return real.size();
        }

        @Override
        public List<Location> list() throws IOException {
            return real.list().stream().map(entry -> resolve(entry.name())).toList();
        }

        @Override
        public InputStream open(long offset) throws IOException {
            return real.open(offset);
        }

        @Override
        public OutputStream create() throws IOException {
            return spend().create();
        }

        @Override
        public void makeFolder() throws IOException {
            spend().makeFolder();
        }

        @Override
        public void moveTo(Location target) throws IOException {
            spend().moveTo(((Mortal) target).real);
        }

        @Override
        public void delete() throws IOException {
            spend().delete();
        }

        private Location spend() throws IOException {
            if (--budget[0] < 0) {
                throw new IOException("killed");
            }
            return real;
        }
    }
}
