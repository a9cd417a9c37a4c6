package org.aftershock.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.aftershock.store.HadoopLocation;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.util.SerializableConfiguration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeaseTest {
    @TempDir
    Path path;

    /** Hadoop keeps a checksum beside the file, which a kill between the two writes leaves wrong. */
    @ParameterizedTest
    @ValueSource(strings = {"", "a dead", "a dead run 8"})
    void aFileThatAKilledHolderLeftHalfWrittenIsTakenOver(String left) throws IOException {
        Location folder = new HadoopLocation(path.toUri(), new SerializableConfiguration(new Configuration()));
        folder.resolve(FolderLock.FILE).writeAll("a dead run 7".getBytes(StandardCharsets.UTF_8));
        Files.writeString(path.resolve(FolderLock.FILE), left);
        Lease lease = new Lease(folder, Duration.ofMillis(20));
        lease.confirm();
        lease.close();
        assertThat(path.resolve(FolderLock.FILE)).doesNotExist();
        assertThatThrownBy(lease::confirm).hasMessageContaining("Another run");
    }
}
