package org.aftershock.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.aftershock.contract.UserError;
import org.aftershock.files.FaultyStore;
import org.aftershock.files.FolderLock;
import org.aftershock.files.Lease;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.store.parquet.Written;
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
    void aDeletedTableThatAStoreStillListsIsNotAUsersFileButADanglingLinkIs() throws IOException {
        Location remote = new FaultyStore(true, path).at("/out");
        Location listingDeleted = (Location) Proxy.newProxyInstance(
                Location.class.getClassLoader(),
                new Class<?>[] {Location.class},
                (proxy, method, arguments) -> method.getName().equals("list")
                        ? List.of(remote.resolve("first"))
                        : method.invoke(remote, arguments));
        assertThat(Publication.foreignFile(listingDeleted, TABLES)).isEmpty();

        Files.createSymbolicLink(path.resolve("first"), path.resolve("unmounted"));
        assertThat(Publication.foreignFile(folder(), TABLES)).contains(folder().resolve("first"));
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

    @Test
    void aTableThatAnEarlierJobLeftIsServedOnlyIfItsStageIsReused() throws IOException {
        publish(folder(), 1);
        try (Publication publication = Publication.begin(folder(), TABLES)) {
            assertThat(publication.table(Second.class).files("")).isEmpty();
            publication.reuse(
                    publication.previous().orElseThrow().manifest().stages().get(0));
            assertThat(publication.table(Second.class).rows(Second.class)).containsExactly(new Second(1));
        }
        assertThat(path.resolve("first.csv")).hasContent("text,number\n'=run 1,0.5");
    }

    @Test
    void aCommitThatTheFirstReleaseLeftHalfMovedOpensAsTheNewResult(@TempDir Path other) throws IOException {
        publish(folder(), 1);
        publish(LocalLocation.of(other), 22);
        Files.delete(path.resolve("manifest.json"));
        folder().resolve("first").delete();
        Files.move(other.resolve("first"), path.resolve("first"));
        Files.move(other, path.resolve("_publishing"));
        for (int turn = 0; turn < 2; turn++) {
            assertThat(Output.open(folder()).rows(First.class)).containsExactly(new First("=run 22", 0.5));
            assertThat(Output.open(folder()).rows(Second.class)).containsExactly(new Second(22));
            Publication.begin(folder(), TABLES).close();
        }
        assertThat(path.resolve("_publishing")).doesNotExist();
    }

    @Test
    void aCommitWhoseManifestWasCopiedBeforeItsTablesIsNeverPublished(@TempDir Path other) throws IOException {
        publish(folder(), 1);
        publish(LocalLocation.of(other), 22);
        LocalLocation.of(other).resolve("first").delete();
        Files.move(other, path.resolve("_publishing"));
        for (int turn = 0; turn < 2; turn++) {
            assertThat(Output.open(folder()).rows(Second.class)).containsExactly(new Second(1));
            Publication.begin(folder(), TABLES).close();
        }
    }

    @Test
    void aTableThatHasLostAFileIsRefusedAndNotReadAsEmpty() throws IOException {
        publish(folder(), 1);
        Files.delete(path.resolve("second/part-00000.parquet"));
        assertThatThrownBy(() -> Output.open(folder()).rows(Second.class))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("second", "Run the job again");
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
}
