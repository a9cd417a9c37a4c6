package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.contract.UserError;
import org.aftershock.files.LocalLocation;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every format. */
class FormatContractTest {
    @TempDir
    Path folder;

    static Set<String> formats() {
        return Examples.BY_FORMAT.keySet();
    }

    /** WrittenFormatsTest writes the examples of those that are left out here. */
    @Test
    void everyRegisteredTextFormatHasAnExample() {
        assertThat(Formats.names())
                .filteredOn(name -> !name.matches("auto|parquet|seiscomp|cmtsolution|hypodd|nordic|hypoinverse"))
                .hasSameElementsAs(formats());
    }

    @ParameterizedTest
    @MethodSource("formats")
    void itIsFoundFromItsContentAndAccountsForEveryRow(String format) {
        Path file = Catalogs.write(folder, Examples.BY_FORMAT.get(format));
        for (LoadedCatalog catalog : List.of(Catalogs.load(file), Catalogs.load(file, "format=" + format))) {
            assertThat(catalog.formats()).containsOnlyKeys(format);
            assertExampleEvents(catalog);
            assertThat(catalog.accounting().read())
                    .isEqualTo(2 + catalog.accounting().setAsideCount());
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void encodingsLineEndsAndCompressionChangeNothing(String format) throws IOException {
        String text = Examples.BY_FORMAT.get(format);
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(Catalogs.gzip(Arrays.copyOf(utf8, 70)));
        members.write(Catalogs.gzip(Arrays.copyOfRange(utf8, 70, utf8.length)));
        ByteArrayOutputStream bzip2 = new ByteArrayOutputStream();
        try (OutputStream out = new BZip2CompressorOutputStream(bzip2, 1)) {
            out.write(utf8);
        }
        List<byte[]> forms = new ArrayList<>(List.of(members.toByteArray(), bzip2.toByteArray()));
        Stream.of(
                        "\uFEFF" + text,
                        text.replace("\n", "\r\n"),
                        text.replace('\n', '\r'),
                        text.stripTrailing(),
                        text + "\n\n")
                .forEach(form -> forms.add(form.getBytes(StandardCharsets.UTF_8)));
        Stream.of("UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252", "Shift_JIS")
                .forEach(charset -> forms.add(text.getBytes(Charset.forName(charset))));
        forms.forEach(form -> assertExampleEvents(Catalogs.load(Catalogs.write(folder, form))));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void piecesTravelAndTogetherGiveTheWholeFile(String format) throws Exception {
        Path path = Catalogs.write(folder, Examples.BY_FORMAT.get(format));
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(sent)) {
            out.writeObject(CatalogFile.probe(LocalLocation.of(path), CatalogSettings.DEFAULTS, 1));
        }
        CatalogFile cut =
                (CatalogFile) new ObjectInputStream(new ByteArrayInputStream(sent.toByteArray())).readObject();
        CatalogFile whole = CatalogFile.probe(LocalLocation.of(path), CatalogSettings.DEFAULTS, Long.MAX_VALUE);
        assertThat(Catalogs.rows(cut)).isEqualTo(Catalogs.rows(whole)).hasSizeGreaterThan(1);
        assertThat(cut.pieces().stream().mapToLong(CatalogFile.Piece::bytes).sum())
                .isEqualTo(Files.size(path));
        assertThat(cut.sha256())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(path))));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aFileThatStopsWithinAnEventIsCutShort(String format) throws IOException {
        String text = Examples.BY_FORMAT.get(format);
        int place = Math.max(text.lastIndexOf("142"), text.lastIndexOf("-117"));
        Path plain = Catalogs.write(
                folder, text.substring(0, format.equals("zmap") || format.equals("pycsep") ? place + 9 : place - 3));
        byte[] packed = Catalogs.gzip(text.getBytes(StandardCharsets.UTF_8));
        Path gzip = Catalogs.write(folder, Arrays.copyOf(packed, packed.length - 12));
        assertThatThrownBy(() -> Catalogs.load(plain))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("is cut short");
        assertThatThrownBy(() -> Catalogs.load(gzip)).hasMessageContaining("gzip data ends early");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void damagedBytesGiveEventsOrAClearRefusal(String format) {
        SplittableRandom random = new SplittableRandom(format.hashCode());
        int refused = 0;
        for (int trial = 0; trial < 40; trial++) {
            byte[] bytes = Examples.BY_FORMAT.get(format).getBytes(StandardCharsets.UTF_8);
            for (int k = 0; k <= trial; k++) {
                bytes[random.nextInt(bytes.length)] = (byte) "0 9-.,\"\n<}e\0".charAt(random.nextInt(12));
            }
            refused += ReaderFuzzer.isRead(Catalogs.write(folder, bytes)) ? 0 : 1;
        }
        assertThat(refused).isPositive();
    }

    private static void assertExampleEvents(LoadedCatalog catalog) {
        Events read = catalog.events();
        double[] tenths = Arrays.stream(read.magnitudes())
                .map(magnitude -> Math.rint(1e4 * magnitude) / 1e4)
                .toArray();
        assertThat(Catalogs.described(new Events(
                        read.ids(), read.times(), read.latitudes(), read.longitudes(), read.depthsKm(), tenths)))
                .as(catalog.remarks().toString())
                .isEqualTo(Examples.EVENTS);
        assertThat(catalog.accounting().rejected()).isZero();
    }
}
