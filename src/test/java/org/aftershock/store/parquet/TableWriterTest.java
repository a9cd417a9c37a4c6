package org.aftershock.store.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableWriterTest {
    @Table(name = "pairs", about = "")
    record Pair(@Column("") double value, @Column("") Instant time) {}

    @Test
    void aCellOfTheWrongTypeIsRefusedAndAnUnfinishedFileIsDiscarded(@TempDir Path path) throws IOException {
        Location folder = LocalLocation.of(path);
        try (TableWriter writer = new TableWriter(Schema.of(Pair.class), folder.resolve("a.parquet"), folder)) {
            assertThatThrownBy(() -> writer.whole(1)).hasMessageContaining("cell 1 of pairs");
            writer.number(1);
            assertThatThrownBy(() -> writer.whole(1)).hasMessageContaining("cell 2 of pairs");
            writer.time(1);
            assertThatThrownBy(() -> writer.time(1)).hasMessageContaining("cell 3 of pairs");
            writer.endRow();
        }
        assertThat(path).isEmptyDirectory();
    }
}
