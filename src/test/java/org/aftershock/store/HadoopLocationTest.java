package org.aftershock.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.aftershock.Commands;
import org.aftershock.engine.Engine;
import org.aftershock.engine.SparkEngine;
import org.aftershock.files.Location;
import org.aftershock.ingest.Reject;
import org.aftershock.store.parquet.Schema;
import org.aftershock.store.parquet.TableWriter;
import org.aftershock.store.parquet.Written;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two attempts of one task, as under speculation. */
class HadoopLocationTest {
    private static final Reject ROW = new Reject("a.csv", 7, "no time", "x");
    private static final List<String> DELETED = new CopyOnWriteArrayList<>();
    private static final AtomicReference<Attempt> BEFORE_RENAME = new AtomicReference<>();

    @TempDir
    java.nio.file.Path local;

    private Location folder;

    private interface Attempt {
        void run() throws IOException;
    }

    /** A local disk that, as HDFS does, refuses to rename onto a file. It notes each file that is deleted. */
    public static final class LikeHdfs extends RawLocalFileSystem {
        @Override
        public URI getUri() {
            return URI.create("like-hdfs:///");
        }

        @Override
        public boolean rename(Path from, Path to) throws IOException {
            Attempt rival = BEFORE_RENAME.getAndSet(null);
            if (rival != null) {
                rival.run();
            }
            return !exists(to) && super.rename(from, to);
        }

        @Override
        public boolean delete(Path path, boolean recursive) throws IOException {
            if (exists(path)) {
                DELETED.add(path.getName());
            }
            return super.delete(path, recursive);
        }
    }

    @BeforeEach
    void mount() {
        Configuration hadoop = new Configuration();
        hadoop.set("fs.like-hdfs.impl", LikeHdfs.class.getName());
        folder = HadoopLocation.locator(() -> hadoop).apply("like-hdfs://" + local);
        DELETED.clear();
    }

    @Test
    void aLateAttemptLeavesTheWinnersFileInPlace() throws IOException {
        Written first = attempt();
        assertThat(attempt()).isEqualTo(first);
        assertOneWholeFile();
    }

    @Test
    void anAttemptThatIsOvertakenAtTheLastMomentSucceedsToo() throws IOException {
        BEFORE_RENAME.set(this::attempt);
        new Staging(folder).verify(attempt());
        assertOneWholeFile();
    }

    @Test
    void theRemainsOfAnAttemptThatDiedAreReplaced() throws IOException {
        folder.resolve("rejects").resolve("part.parquet").writeAll(new byte[4]);
        attempt();
        assertThat(new TableFolder(folder.resolve("rejects")).rows(Reject.class))
                .containsExactly(ROW);
    }

    @Test
    void stateBetweenIterationsIsNotDeletedByASecondAttemptButCanBeChanged() throws IOException {
        try (Engine engine = new SparkEngine(
                JavaSparkContext.fromSparkContext(Commands.spark().sparkContext()), folder)) {
            engine.scratch().put("state", new long[] {1});
            engine.scratch().put("state", new long[] {1});
            assertThat(DELETED).doesNotContain("state");
            engine.scratch().put("state", new long[] {2});
            assertThat(engine.scratch().get("state")).containsExactly(2);
        }
    }

    private Written attempt() throws IOException {
        try (TableWriter writer = new Staging(folder).writer(Schema.of(Reject.class), "part")) {
            writer.row(ROW);
            return writer.finish();
        }
    }

    private void assertOneWholeFile() throws IOException {
        assertThat(DELETED).doesNotContain("part.parquet");
        assertThat(new TableFolder(folder.resolve("rejects")).rows(Reject.class))
                .containsExactly(ROW);
        assertThat(new Staging(folder).scratch().list()).isEmpty();
    }
}
