package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.contract.UserError;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final String PLACE = "38.5 142.25 29.5 6.4";
    private static final String EVENT = "2011-03-14T05:46:24Z " + PLACE;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sep=;\nMy quakes, 2011\n\nMAG;Depth (km);Lat [°];Long;Origin Time\n6,4;29,5;38,5;142,25;14.03.2011 05:46:24,0\n;;;;\n",
                "date time lat lon depth (km) ml region\n2011/03/14  05:46:24  38.5 142.25 29.5 6.4 Off Miyagi, Japan\n",
                "# time lat lon dep mag\n2011-03-14 05:46:24 38.5 142.25 29.5 6.4\n",
                "yyyy\tmm\tdd\thh\tmm\tss\tlat\tlon\tdepth_m\tM\nyr\t\t\t\t\t\tdeg\tdeg\tm\t\n2011\t3\t14\t5\t46\t24\t38.5\t142.25\t29500\t6.4\n",
                "y,m,d,h,m,s,lat,lon,dep,m\n2011,3,13,24,60,24,38.5,142.25,29.5,99\n2011,3,14,5,45,84,38.5,142.25,29.5,6.4\n",
                "year,doy,time,lat,lon,depth,mag\n2011,73,05:46:24,38.5,142.25,29.5,6.4\n",
                "\"time\",\"lat\",\"lon\",\"depth\",\"mag\"\n\"1\",\"Mar 14, 2011 5:46:24 AM\",38.5,142.25,-29.5,6.4\n",
                "Local Time,Time (UTC),lat,lon,depth,mag\n2011-03-14 14:46:24,20110314054624,38.5°N,142.25 E,29.5 km,6.4\n",
                "Date,Time (JST),lat,lon,depth,mag\n3/14/2011,2:46:24 PM,38.5,-217.75,29500,6.4\n",
                "Date,O.T.U.,lat,lon,depth,mag\n14-Mar-2011,05:46:24,38.5,142.25,29.5,6.4\n",
                "time,lat,lon,depth,mag\n1300081584,38.5,142.25,29.5,6.4\n",
                "time,lat,lon,depth,mag\n1300081584000,38.5,142.25,29.5,6.4\n",
                "date,lat,lon,depth,mag\n40616.2405555556,38.5,142.25,29.5,6.4\n",
                "decyear,lat,lon,depth,mag\n2011.19791933029,38.5,142.25,29.5,6.4\n",
                "Title\ntime,lat,lon,depth,mag,type\nTitle\n\uFEFFtime,lat,lon,depth,mag,type\n2011-03-14T05:46:24,38.5,142.25,29.5,6.4,ML\n",
                "2011-03-14 05:46:24 38.5 142.25 29.5 6.4\n",
                "2011;3;14;5;46;24;142,25;38,5;6,4;29,5\n"
            })
    void aTableAsPeopleSaveItGivesTheSameEvent(String text) {
        LoadedCatalog catalog = load(text);
        assertThat(Catalogs.described(catalog.events())).containsExactly(EVENT);
        assertThat(catalog.accounting().rejected()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -217-06-01             | UTC                 | -0217-06-01T00:00:00Z
            1500-02-29 24:00       | UTC                 | 1500-03-02T00:00:00Z
            1249-09-00             | UTC                 | 1249-09-01T00:00:00Z
            1667-04                | UTC                 | 1667-04-01T00:00:00Z
            2016-12-31T23:59:60.5Z | Asia/Tokyo          | 2017-01-01T00:00:00.500Z
            2019-07-05 20:19:53    | America/Los_Angeles | 2019-07-06T03:19:53Z
            2019-01-05 20:19:53    | America/Los_Angeles | 2019-01-06T04:19:53Z
            2011年3月11日 14:46:18 | +09:00              | 2011-03-11T05:46:18Z
            2015-04-25T11:56+0545  | UTC                 | 2015-04-25T06:11:00Z
            """)
    void oldDatesAndLocalTimesBecomeUtc(String written, String zone, String utc) {
        assertThat(Catalogs.described(
                        load("time,lat,lon,depth,mag\n" + written + ",38.5,142.25,29.5,6.4\n", "time_zone=" + zone)
                                .events()))
                .containsExactly(utc + " " + PLACE);
    }

    @Test
    void oneDateAtTheEndOfALongColumnSettlesDayAndMonth() {
        String ambiguous = "time,lat,lon,mag\n" + "03/04/2020 10:00,1,2,3\n".repeat(6000);
        assertThat(load(ambiguous + "25/04/2020 10:00,1,2,3\n").events().times()[0])
                .isEqualTo(micros("2020-04-03T10:00:00Z"));
        assertThat(load(ambiguous + "04/25/2020 10:00,1,2,3\n").events().times()[0])
                .isEqualTo(micros("2020-03-04T10:00:00Z"));
        assertThat(load(ambiguous, "date_order=day-first").events().times()[0])
                .isEqualTo(micros("2020-04-03T10:00:00Z"));
        assertThatThrownBy(() -> load(ambiguous))
                .hasMessageContainingAll("'03/04/2020 10:00' on line 2", "catalog.date_order");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,lat,lon,mag~13/04/2020,1,2,3~04/13/2020,1,2,3~    | with the day first
            time,lat,lon,mag~13/04/20,1,2,3~                       | years of two digits
            time,lat,lon,mag~0.002,1,2,3~                          | aftershock fit
            time,lat,lon,size~2020-01-01,1,2,3~                    | no column for the magnitude
            2011 3 14 5 46 24 38.5 42.25 29.5 6.4~                 | the first event is M 6.4
            time,lat,lon,mag~2020-01-01,1,2,3~time,lon,lat,mag~    | second header with other columns on line 3
            time,lat,lon,mag~2020-01-01,1,5,2,5,3,5~2020-01-02,1,5,2,5,3,5~ | the row has 7 fields, not 4
            time,lat,lon,mag~2020-01-01,142,38,3~                  | the latitude 142.0 is outside
            """)
    void whatCannotBeKnownIsRefusedByName(String text, String message) {
        assertThatThrownBy(() -> load(text.replace('~', '\n')))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }

    @Test
    void columnsCanBeListedOrNamed() {
        String row = "x 42.25 38.5 2011-03-14T05:46:24 6.4 29.5\n";
        List<String> expected = List.of(EVENT.replace("142", "42"));
        for (String columns : List.of(
                "[skip, lon, lat, time, mag, depth]", "{longitude: 2, latitude: 3, time: 4, mag: 5, depth: 6}")) {
            assertThat(Catalogs.described(load(row, "columns=" + columns).events()))
                    .isEqualTo(expected);
        }
        assertThat(Catalogs.described(
                        load("mag X Y time size Z\n" + row, "columns={lon: X, lat: Y, mag: size, depth: Z}")
                                .events()))
                .isEqualTo(expected);
    }

    @Test
    void depthsAreConvertedWithAWarningUnlessASettingSaysOtherwise() {
        String text = "time,lat,lon,depth,mag\n2020-01-01,1,2,%s,3\n2020-01-02,1,2,%s,3\n2020-01-03,1,2,%s,3\n";
        assertThat(load(text.formatted(500, 9000, 12000)).events().depthsKm()).containsExactly(0.5, 9, 12);
        assertThat(load(text.formatted(0, -8, -24)).remarks())
                .anyMatch(remark -> remark.toString().contains("sign is reversed"));
        assertThat(load(text.formatted(-1, -2, 3)).events().depthsKm()).containsExactly(-1, -2, 3);
        assertThat(load(text.formatted(-1, -2, 0), "depth_positive=up").events().depthsKm())
                .containsExactly(1, 2, 0);
        assertThat(load(text.formatted(100, 200, 300), "depth_unit=m").events().depthsKm())
                .containsExactly(0.1, 0.2, 0.3);
        assertThat(load(text.formatted(-999, -999, 99)).events().depthsKm())
                .containsExactly(Double.NaN, Double.NaN, 99);
    }

    @Test
    void rejectsKeepTheirTrueLinesHoweverTheFileIsCut() {
        String text =
                "time,lat,lon,mag,note,id\r\n2020-01-01,1,2,3,\"two\r\nlines, \"\"quoted\"\"\",a\r\n\r\nnever,1,2,3,,b\r\n"
                        + "2020-01-02,1,2,3,\"open,c\r\n2020-01-03,1,2,3,\"x, y\",d\r\n2020-01-04,1,2,3,x, y,e\r\n";
        Location file = LocalLocation.of(Catalogs.write(folder, text));
        for (int pieceBytes = 1; pieceBytes <= text.length(); pieceBytes += 7) {
            assertThat(Catalogs.rows(CatalogFile.probe(file, CatalogSettings.DEFAULTS, pieceBytes)))
                    .extracting(row -> row instanceof Reject reject ? "line " + reject.line() : ((CatalogRow) row).id())
                    .containsExactly("a", "line 5", "line 6", "d", "line 8");
        }
        assertThat(CatalogFile.probe(file, CatalogSettings.DEFAULTS, 1).pieces())
                .hasSize(7);
    }

    @Test
    void idsThatLookLikeFormulasAreGuardedAndReadBack() throws IOException {
        List<String> ids = List.of("=1+1", "+a", "-a", "@a", "'=a", "'a", "-12", "#1", "a,\"b\"", "x\ny", "é東");
        Events.Builder events = new Events.Builder();
        ids.forEach(id ->
                events.add(id, -70_000_000_000_000_000L + events.size(), 1e-5, -179.123456789012, Double.NaN, -0.5));
        StringBuilder csv = new StringBuilder();
        CatalogCsv.write(events.build(), csv);
        assertThat(csv.toString().lines())
                .noneMatch(line -> line.matches("\"?([=+@]|-a).*"))
                .anyMatch(line -> line.startsWith("-12,"));
        Events read = load(csv.toString()).events();
        assertThat(Catalogs.ids(read)).isEqualTo(ids);
        assertThat(Catalogs.described(read)).isEqualTo(Catalogs.described(events.build()));
    }

    private LoadedCatalog load(String text, String... pairs) {
        return Catalogs.load(Catalogs.write(folder, text), pairs);
    }

    private static long micros(String time) {
        return Time.micros(Instant.parse(time));
    }
}
