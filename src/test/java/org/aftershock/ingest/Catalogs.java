package org.aftershock.ingest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.job.Settings;

/** Short ways to write a catalog and read it back. */
final class Catalogs {
    private Catalogs() {}

    static CatalogSettings settings(Path input, String... pairs) {
        return Settings.bind(CatalogSettings.class, List.of(pairs)).withFiles(List.of(input.toString()));
    }

    static LoadedCatalog load(Path input, String... pairs) {
        return LoadedCatalog.load(settings(input, pairs));
    }

    static Path write(Path folder, String text) {
        return write(folder, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The name says nothing of the format. */
    static Path write(Path folder, byte[] bytes) {
        try {
            return Files.write(Files.createTempFile(folder, "catalog", ".dat"), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** Each event as "time latitude longitude depth magnitude". */
    static List<String> described(Events events) {
        return IntStream.range(0, events.size())
                .mapToObj(i -> Time.instant(events.times()[i]) + " " + events.latitudes()[i] + " "
                        + events.longitudes()[i] + " " + events.depthsKm()[i] + " " + events.magnitudes()[i])
                .toList();
    }

    static List<String> ids(Events events) {
        return IntStream.range(0, events.size()).mapToObj(events.ids()::get).toList();
    }

    /** Every row and reject of a file's pieces, in order. */
    static List<Record> rows(CatalogFile file) {
        List<Record> rows = new ArrayList<>();
        file.pieces()
                .forEach(piece -> piece.read(new RowSink() {
                    @Override
                    public void row(CatalogRow row) {
                        rows.add(row);
                    }

                    @Override
                    public void reject(Reject reject) {
                        rows.add(reject);
                    }
                }));
        return rows;
    }
}
