package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.aftershock.RealData;
import org.aftershock.api.Catalog;
import org.aftershock.api.Inspection;
import org.aftershock.api.ReadSettings;
import org.aftershock.catalog.Events;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts come from the raw text, by line counts and searches for each event type. */
class RealCatalogsTest {
    @ParameterizedTest
    @CsvSource({
        "catalogs/scedc-2012,604294,565563,1932-01-01T23:52:07.870Z 34.13 -117.993 6.0 0.0",
        "catalogs/scedc-2026,70052,67735,1999-01-01T00:04:52.170Z 32.817 -116.155 5.8 1.87",
        "catalogs/isc-gem-cat-v1.05.csv.gz,18810,18810,1900-07-29T06:59:00Z -10.0 165.0 0.0 7.58",
        "catalogs/usgs_significant.csv.gz,23412,23232,1965-01-02T13:44:18Z 19.246 145.616 131.6 6.0",
        "catalogs/jma_m45.csv,13724,13724,1926-01-08T00:00:00Z 39.3433 142.5345 0.0 4.6",
        "samples/comcat-csv,4118,4117,2022-01-01T08:08:09.823Z -36.1658 -100.538 10.0 5.6",
        "samples/comcat-geojson,1707,1679,2018-01-31T01:49:59.650Z 46.2035 -122.197 3.28 0.31",
        "samples/emsc-csv,82,82,2019-01-05T18:47:11Z 51.44 -178.26 30.0 6.0",
        "samples/fdsn-text/delayednews_Darfield_fdsn.csv,1319,1319,2004-03-05T10:43:47.444Z -43.45392 171.425 12.0 2.105000005",
        "samples/hmtk-csv/simple_cpti04_input_for_mtk.csv,2550,2550,-0217-06-01T00:00:00Z 43.25 11.25 NaN 6.56",
        "samples/horus,2,2,2017-04-22T04:42:58.060Z 42.9043 13.0005 11.1 1.03",
        "samples/isf/isc-rev-africa.isf,21,21,2010-03-08T02:32:35.040Z 38.7884 40.044 12.2 6.1",
        "samples/jma-hypocenter,10,9,1920-12-16T12:05:54.460Z 36.87 105.619 15.0 8.3",
        "samples/plain-columns,283,283,2000-01-17T08:19:48.885Z 37.5696 -118.8514 0.0 3.88",
        "samples/quakeml/gcmt_1976.qml,108,108,1976-01-01T01:29:53.400Z -29.25 -176.96 47.8 7.25",
        "samples/seismostats-csv,99,83,2020-01-01T13:43:47.626410Z 45.70417383 7.068707994 3.302734375 0.824352",
        "samples/zmap/sample_ascii_oldstyle_matrix.csv,7094,6928,1990-10-19T19:04:13Z 46.29 7.28 3.0 0.0"
    })
    void anAgencysFileIsReadWithNoOptions(String input, long read, long kept, String first) {
        LoadedCatalog catalog = Catalogs.load(RealData.path(input));
        assertThat(List.of(catalog.accounting().read(), catalog.accounting().kept()))
                .containsExactly(read, kept);
        assertThat(Catalogs.described(catalog.events().pick(new int[] {0}))).containsExactly(first);
    }

    @Test
    void ndkFilesGiveTheEventsOfTheCmtTable() {
        Events ndk = Catalogs.load(RealData.path("catalogs/gcmt-ndk")).events();
        Set<String> ids = Set.copyOf(Catalogs.ids(ndk));
        Events all = Catalogs.load(RealData.path("catalogs/gcmt.csv.gz")).events();
        Events table = all.where(i -> ids.contains(all.ids().get(i)));
        assertThat(ndk).usingRecursiveComparison().ignoringFields("magnitudes").isEqualTo(table);
        assertThat(ndk.magnitudes()).hasSize(4015).containsExactly(table.magnitudes(), within(0.00051));
    }

    @Test
    void worldwideBAndMcAreThoseOfSeismoStats() {
        Inspection found = Catalog.read(
                        ReadSettings.DEFAULTS
                                .withMinMagnitude(5.5)
                                .withKey("start", "1978")
                                .withKey("end", "2006"),
                        List.of(RealData.path("catalogs/world_m5.csv.gz").toString()))
                .inspect();
        assertThat(found.events()).isEqualTo(10_645);
        assertThat(new double[] {
                    found.b().b(),
                    found.b().stdError(),
                    found.bPositive().b(),
                    found.mcMaximumCurvature(),
                    found.mcStability()
                })
                .containsExactly(new double[] {1.1011, 0.0111, 1.0580, 5.7, 5.7}, within(0.00005));
    }

    @ParameterizedTest
    @CsvSource({"catalogs/kobe1995.txt,2992,7.3", "catalogs/miyagi2003.csv,2304,6.2"})
    void aSequenceIsReadForFitAndRefusedAsACatalog(String input, int aftershocks, double mainshock) {
        CatalogSettings settings = Catalogs.settings(RealData.path(input));
        assertThat(SequenceFile.read(settings).lagsDays()).hasSize(aftershocks);
        assertThat(SequenceFile.read(settings).mainshockMagnitude()).isEqualTo(mainshock);
        assertThatThrownBy(() -> LoadedCatalog.load(settings)).hasMessageContaining("aftershock fit");
    }
}
