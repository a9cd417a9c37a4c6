package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Random events, written in each location program's format and in containers, read back. */
@PropertyDefaults(tries = 15, shrinking = ShrinkingMode.OFF)
class WrittenFormatsTest {
    private static final Map<String, String> LINES = Map.of(
            "reloc",
            "%7$9d %2$10.6f %3$11.6f %4$9.3f 1.0 -2.0 3.0 1.5 1.5 ***** %1$tY %1$tm %1$td %1$tH %1$tM %6$6.3f %5$4.1f 1 2 3 4 0.1 0.1 1%n",
            "event.dat",
            "%1$tY%1$tm%1$td  %8$8d %2$9.4f %3$10.4f %4$9.3f %5$4.1f 0.1 0.1 0.1 %7$9d%n",
            "pha",
            "# %1$tY %1$tm %1$td %1$tH %1$tM %6$5.2f %2$8.4f %3$9.4f %4$7.2f %5$4.2f 0.1 0.1 0.1 %7$9d%nAAA 2.1 1.0 P%n",
            "nordic",
            " %1$tY %1$tm%1$td %1$tH%1$tM %6$4.1f L %2$7.3f%3$8.3f%4$5.1f  XXX  8 0.3%5$4.1fLXXX                1%n AAA  SZ IP        2 7 34.20%n%n",
            "arc",
            "%1$tY%1$tm%1$td%1$tH%1$tM%9$4.0f%10$s%11$s%12$5.0f%7$110dL%13$3.0f%nAAA  XX  HHZ IPU0201903%n",
            "hypo71",
            "%1$tY%1$tm%1$td %1$tH%1$tM%6$6.2f%15$s%16$s%4$7.2f D%5$5.2f%n",
            "cmt",
            " PDEW%1$tY %1$tm %1$td %1$tH %1$tM %6$5.2f 0 0 0 5 5 HERE%nevent name: C%7$d%ntime shift: 0%nhalf duration: 1%nlatitude: %2$f%nlongitude: %3$f%ndepth: %4$f%n"
                    + "Mrr: 0%nMtt: 0%nMpp: 0%nMrt: %14$.9e%nMrp: 0%nMtp: 0%n",
            "seiscomp",
            "<origin publicID='o%7$d'><time><value>%1$s</value></time><latitude><value>%2$f</value></latitude><longitude><value>%3$f</value></longitude><depth><value>%4$f</value></depth>"
                    + "<magnitude publicID='x%7$d'><magnitude><value>1</value></magnitude></magnitude><magnitude publicID='m%7$d'><magnitude><value>%5$f</value></magnitude></magnitude></origin>"
                    + "<event publicID='e%7$d'><preferredOriginID>o%7$d</preferredOriginID><preferredMagnitudeID>m%7$d</preferredMagnitudeID></event>%n",
            "xml sheet",
            "<Row><Cell><Data>%1$s</Data></Cell><Cell ss:Index='3'><Data>%2$f</Data></Cell><Cell><Data>%3$f</Data></Cell><Cell><Data>%4$f</Data></Cell><Cell><Data>%5$f</Data></Cell></Row>");

    private static Events events(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Events.Builder events = new Events.Builder();
        for (int i = 0; i < 8; i++) {
            events.add(
                    "e" + i,
                    100_000 * random.nextLong(15_000_000_000L),
                    random.nextInt(-8900, 8900) / 100.0,
                    random.nextInt(-17900, 17900) / 100.0,
                    random.nextInt(6000) / 10.0,
                    random.nextInt(1, 90) / 10.0);
        }
        return events.build().inTimeOrder();
    }

    private static String packed(double degrees, String form, String sides) {
        return String.format(
                Locale.ROOT,
                form,
                (int) Math.abs(degrees),
                sides.charAt(degrees < 0 ? 1 : 0),
                Math.abs(degrees) % 1 * 6000,
                Math.abs(degrees) % 1 * 60);
    }

    static String text(String kind, long seed) {
        Events e = events(seed);
        String rows = IntStream.range(0, e.size())
                .mapToObj(i -> {
                    OffsetDateTime time = Time.instant(e.times()[i]).atOffset(ZoneOffset.UTC);
                    double second = time.getSecond() + time.getNano() / 1e9;
                    return String.format(
                            Locale.ROOT,
                            LINES.get(kind),
                            time,
                            e.latitudes()[i],
                            e.longitudes()[i],
                            e.depthsKm()[i],
                            e.magnitudes()[i],
                            second,
                            i + 1,
                            1_000_000L * time.getHour() + 10_000L * time.getMinute() + Math.round(100 * second),
                            100 * second,
                            packed(e.latitudes()[i], "%2d%c%4.0f", " S"),
                            packed(e.longitudes()[i], "%3d%c%4.0f", "E "),
                            100 * e.depthsKm()[i],
                            100 * e.magnitudes()[i],
                            Math.pow(10, 1.5 * e.magnitudes()[i] + 16.1),
                            packed(e.latitudes()[i], "%3d%c%4$5.2f", " S"),
                            packed(e.longitudes()[i], "%4d%c%4$5.2f", "EW"));
                })
                .collect(Collectors.joining());
        return switch (kind) {
            case "seiscomp" -> "<seiscomp><EventParameters>" + rows + "</EventParameters></seiscomp>";
            case "xml sheet" ->
                "<Workbook xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'><Worksheet ss:Name='notes'><Table/></Worksheet><Worksheet ss:Name='events'><Table><Row>"
                        + Stream.of("time", "x", "lat", "lon", "depth", "mag")
                                .map(name -> "<Cell><Data>" + name + "</Data></Cell>")
                                .collect(Collectors.joining())
                        + "</Row>" + rows + "</Table></Worksheet></Workbook>";
            default -> rows;
        };
    }

    static Set<String> kinds() {
        return LINES.keySet();
    }

    private static LoadedCatalog load(byte[] content) throws IOException {
        Path file = Files.write(Files.createTempFile("written", ""), content);
        try {
            return LoadedCatalog.load(CatalogSettings.DEFAULTS.withFiles(List.of(file.toString())));
        } finally {
            Files.delete(file);
        }
    }

    private static void check(byte[] content, long seed) throws IOException {
        Events found = load(content).events();
        Events right = events(seed);
        assertThat(found.times()).isEqualTo(right.times());
        for (Function<Events, double[]> column : List.<Function<Events, double[]>>of(
                Events::latitudes, Events::longitudes, Events::depthsKm, Events::magnitudes)) {
            assertThat(column.apply(found)).containsExactly(column.apply(right), within(1e-8));
        }
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    @Property(seed = "1")
    void everyFormatReadsBack(@ForAll long seed) throws IOException {
        for (String kind : kinds()) {
            check(text(kind, seed).getBytes(StandardCharsets.UTF_8), seed);
        }
    }

    @Property(seed = "2")
    void containersGiveTheEventsOfTheirCatalogs(@ForAll long seed) throws IOException {
        byte[] plain = text("reloc", seed).getBytes(StandardCharsets.UTF_8);
        check(zip(Map.of("README", "About these events".getBytes(StandardCharsets.UTF_8), "a/events", plain)), seed);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream xz = new XZCompressorOutputStream(bytes)) {
            xz.write(plain);
        }
        check(bytes.toByteArray(), seed);
        bytes.reset();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            var sheet = book.createSheet();
            var date = book.createCellStyle();
            date.setDataFormat((short) 22);
            sheet.createRow(0).createCell(0).setCellValue("Earthquakes, as of today");
            var header = sheet.createRow(2);
            Stream.of("time", "lat", "lon", "depth", "mag")
                    .forEach(name ->
                            header.createCell(header.getPhysicalNumberOfCells()).setCellValue(name));
            Events e = events(seed);
            for (int i = 0; i < e.size(); i++) {
                var row = sheet.createRow(3 + i);
                DoubleStream.of(
                                25_569 + Time.days(e.times()[i]),
                                e.latitudes()[i],
                                e.longitudes()[i],
                                e.depthsKm()[i],
                                e.magnitudes()[i])
                        .forEach(value ->
                                row.createCell(row.getPhysicalNumberOfCells()).setCellValue(value));
                row.getCell(0).setCellStyle(date);
            }
            sheet.createRow(20).createCell(0).setCellValue("Source: the network");
            book.write(bytes);
        }
        check(bytes.toByteArray(), seed);
    }

    @Property(seed = "3", tries = 200)
    void aDamagedFileGivesSoundEventsOrARefusal(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] content = text(kinds().stream().sorted().toList().get(random.nextInt(kinds().size())), seed)
                .getBytes(StandardCharsets.UTF_8);
        content = random.nextInt(4) == 0 ? zip(Map.of("events", content)) : content;
        for (int k = 0; k < 3; k++) {
            content[random.nextInt(content.length)] = (byte) " -.9x\n".charAt(random.nextInt(6));
        }
        ReaderFuzzer.fuzzerTestOneInput(content);
    }

    @Example
    void aStoredMemberIsReadUnlessItsChecksumIsWrong() throws IOException {
        byte[] plain = "time,lat,lon,mag\n2020-01-01T01:02:03Z,35.25,-117.5,3.1\n".getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ZipEntry entry = new ZipEntry("events.csv");
            CRC32 checksum = new CRC32();
            checksum.update(plain);
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(plain.length);
            entry.setCrc(checksum.getValue());
            zip.putNextEntry(entry);
            zip.write(plain);
        }
        assertThat(load(bytes.toByteArray()).events().latitudes()).containsExactly(35.25);
        byte[] altered = bytes.toString(StandardCharsets.ISO_8859_1)
                .replace("35.25", "45.25")
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> load(altered)).hasMessageContaining("a checksum is wrong");
    }

    @Example
    void anArchiveThatExpandsWithoutEndIsRefused() throws IOException {
        byte[] bomb = zip(Map.of("events.csv", new byte[60 << 20]));
        assertThatThrownBy(() -> load(bomb)).hasMessageContaining("expands to over");
    }

    @Example
    void hemispheresAndZonesAreReadOrRefused() throws IOException {
        Function<String, byte[]> table = rows -> rows.getBytes(StandardCharsets.UTF_8);
        Events split = load(table.apply(
                        "time,lat_deg,lat_min,ns,Longitude (°W),mag\n2020-01-01 2: 7:31 PST,33,30,S,117.5,3\nNotes: none\n"))
                .events();
        assertThat(List.of(Time.instant(split.times()[0]).toString(), split.latitudes()[0], split.longitudes()[0]))
                .isEqualTo(List.of("2020-01-01T10:07:31Z", -33.5, -117.5));
        assertThatThrownBy(() -> load(table.apply("time,lat,lon,mag\n2020-01-01 02:07:31 CST,0,0,3\n")))
                .hasMessageContaining("CST")
                .hasMessageContaining("catalog.time_zone");
        assertThat(load(table.apply("time,lat,lon,mag,km\n2020-01-01,0,0,3,5\n"))
                        .remarks())
                .anyMatch(remark -> remark.toString().contains("unused columns (km)"));
    }
}
