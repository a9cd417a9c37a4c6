package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.Events;
import org.aftershock.contract.UserError;
import org.aftershock.formats.text.Timestamps;

/**
 * A target for Jazzer, which docs/formats.md shows how to run. Any input must give sound events or a {@link UserError}.
 * As a program, it writes a starting corpus into the folder named.
 */
public final class ReaderFuzzer {
    private static Path scratch;

    private ReaderFuzzer() {}

    public static void main(String[] args) throws IOException {
        for (String kind : WrittenFormatsTest.kinds()) {
            Files.writeString(
                    Files.createDirectories(Path.of(args[0], kind)).resolve("example"),
                    WrittenFormatsTest.text(kind, 1));
        }
        for (Map.Entry<String, String> example : Examples.BY_FORMAT.entrySet()) {
            Path folder = Files.createDirectories(Path.of(args[0], example.getKey()));
            Files.writeString(folder.resolve("example"), example.getValue());
        }
    }

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        if (scratch == null) {
            scratch = Files.createTempFile("fuzzed", "");
            scratch.toFile().deleteOnExit();
        }
        if (!isRead(Files.write(scratch, data))) {
            try {
                assertThat(Arrays.stream(SequenceFile.read(settings(scratch)).lagsDays())
                                .allMatch(lag -> lag > 0))
                        .isTrue();
            } catch (UserError refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            }
        }
    }

    /** False for a clear refusal. Throws for anything else that goes wrong. */
    static boolean isRead(Path file) {
        LoadedCatalog catalog;
        try {
            catalog = LoadedCatalog.load(settings(file));
        } catch (UserError refusal) {
            return false;
        }
        Accounting rows = catalog.accounting();
        Events events = catalog.events();
        assertThat(rows.read()).isEqualTo(events.size() + rows.setAsideCount() + rows.rejected());
        assertThat(Catalogs.ids(events)).doesNotHaveDuplicates();
        for (int i = 0; i < events.size(); i++) {
            assertThat(Math.abs(events.latitudes()[i]) <= 90 && Math.abs(events.longitudes()[i]) <= 180)
                    .isTrue();
            assertThat(events.magnitudes()[i]).isBetween(-9.0, 10.5);
            assertThat(Timestamps.utc().parse(CatalogCsv.time(events.times()[i])))
                    .isEqualTo(events.times()[i]);
        }
        return true;
    }

    private static CatalogSettings settings(Path file) {
        return CatalogSettings.DEFAULTS.withFiles(List.of(file.toString()));
    }
}
