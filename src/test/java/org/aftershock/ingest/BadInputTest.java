package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aftershock.contract.UserError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadInputTest {
    @TempDir
    Path folder;

    @Test
    void whatIsMistakenForACatalogIsNamed() {
        assertRefused("", "is empty");
        assertRefused("<!DOCTYPE html><html><head><title>503 Busy</title></head></html>", "is a web page ('503 Busy')");
        assertRefused(
                "Error 400: Bad Request\n\n25000 matching events exceeds search limit", "service's error message");
        assertRefused("PK\003\004\024\0\0\0", "zip archive");
        assertRefused("<kml><Document/></kml>", "XML but not QuakeML");
        assertRefused("{\"error\": \"busy\"}", "no GeoJSON features");
        assertRefused("PAR1 and no more", "Parquet file that is cut short");
        assertRefused("Dear colleague,\nplease find the data attached.\n", "no known catalog format");
    }

    @Test
    void limitsAreMetWithARefusal() {
        assertRefused("time,lat,lon,mag\n" + "9".repeat(2 << 20), "more than 1 MB on line 2");
        assertRefused("<quakeml>" + "<a>".repeat(101), "over 100 deep");
        assertRefused("<quakeml><!--" + "x".repeat(2 << 20), "over 1 MB");
        assertRefused("{\"features\":" + "[".repeat(101), "over 100 deep");
        assertRefused("{\"features\":[{\"id\":\"" + "x".repeat(3 << 20) + "\"}]}", "far too long");
        assertRefused("{\"title\":\"" + "x".repeat(9 << 20) + "\",\"features\":[]}", "far too long");
        assertRefused("{\"features\":" + " ".repeat(9 << 20) + "[]}", "far too long");
        assertRefused("<quakeml><a>" + "x".repeat(9 << 20) + "</a></quakeml>", "over 8 MB of text");
        Path many = Catalogs.write(folder, "time,lat,lon,mag\n" + "2020-01-01,1,2,3\n".repeat(1000));
        assertThatThrownBy(() -> LoadedCatalog.load(Catalogs.settings(many), 100_000))
                .hasMessageContaining("can hold in memory");
    }

    @Test
    void aLargeObjectThatIsSkippedIsNoLongToken() {
        String text = "{\"index\":[" + "[1,{}],".repeat(2 << 20) + "1],"
                + Examples.BY_FORMAT.get("geojson").strip().substring(1);
        assertThat(Catalogs.load(Catalogs.write(folder, text)).events().size()).isEqualTo(2);
    }

    @Test
    void junkIsRefusedOnceNoGoodRowsCanOutweighIt() {
        String junk = "a,b,c,d,e\n".repeat(50_000);
        for (String header : List.of("time,lat,lon,mag,depth\n", "time,lat,lon,mag,other\n")) {
            assertRefused(header + "2020-01-01,1,2,3,4\n".repeat(600) + junk, "at least 10,000 of at most 50,602 rows");
        }
        assertRefused("{\"features\":[" + "1,".repeat(50_000) + "1]}", "at least 10,000 of");
    }

    @Test
    void junkAtTheStartIsAcceptedUpToTheShareOfTheWholeFile() {
        String text = "time,lat,lon,mag\n2020-01-01,1,2,3\n" + "a,b,c,d\n".repeat(12_000)
                + "2020-01-01,1,2,3\n".repeat(11_999);
        assertThat(Catalogs.load(Catalogs.write(folder, text), "max_reject_share=0.5")
                        .accounting()
                        .rejected())
                .isEqualTo(12_000);
        Path oneMore = Catalogs.write(folder, text + "a,b,c,d\n");
        assertThatThrownBy(() -> Catalogs.load(oneMore, "max_reject_share=0.5"))
                .hasMessageContaining("12,001 of 24,001");
    }

    @Test
    void anExternalEntityIsNeverResolved() throws IOException {
        Path other = Files.writeString(folder.resolve("magnitude"), "5.4");
        String doctype = "<!DOCTYPE quakeml [<!ENTITY m SYSTEM '" + other.toUri() + "'>]>\n<q:quakeml";
        assertRefused(
                Examples.BY_FORMAT.get("quakeml").replace("<q:quakeml", doctype).replace("5.4", "&m;"), "DOCTYPE");
    }

    @Test
    void geoJsonTimesInSecondsAreNotTakenFor1970() {
        String text =
                "{\"properties\":{\"mag\":6.4,\"time\":1300081584},\"geometry\":{\"coordinates\":[142.25,38.5,29.5]}}";
        assertThat(Catalogs.described(
                        Catalogs.load(Catalogs.write(folder, text)).events()))
                .containsExactly(Examples.EVENTS.get(1));
    }

    @Test
    void escapedCharactersAreNotLimited() {
        String text = Examples.BY_FORMAT.get("quakeml").replace("region name", "&amp;".repeat(150_000));
        assertThat(Catalogs.load(Catalogs.write(folder, text)).events().size()).isEqualTo(2);
    }

    @Test
    void inputsAreFilesFoldersAndGlobs() throws IOException {
        for (String name : List.of(
                "b.csv",
                "a[1].csv",
                "a1.csv",
                ".hidden",
                "_SUCCESS",
                "y/2020/c.csv",
                "run/manifest.json",
                "run/events/p",
                "run/links/p")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
        assertThat(expand("")).containsExactly("a1.csv", "a[1].csv", "b.csv", "run/events/p", "y/2020/c.csv");
        assertThat(expand("a[1].csv")).containsExactly("a[1].csv");
        assertThat(expand("b.csv", "{a,b}*.csv")).containsExactly("b.csv", "a1.csv", "a[1].csv");
        assertThat(expand("**/c.*")).containsExactly("y/2020/c.csv");
        assertThatThrownBy(() -> expand("*.xml")).hasMessageContaining("no file matches");
        assertThatThrownBy(() -> expand("[a")).hasMessageContaining("no valid glob");
        assertThatThrownBy(() -> expand("c.csv")).hasMessageContaining("does not exist");
    }

    private List<String> expand(String... patterns) {
        return Inputs.expandLocal(Stream.of(patterns)
                        .map(pattern -> folder + "/" + pattern)
                        .toList())
                .stream()
                .map(file -> folder.relativize(Path.of(file.toString())).toString())
                .toList();
    }

    private void assertRefused(String text, String message) {
        Path file = Catalogs.write(folder, text);
        assertThatThrownBy(() -> Catalogs.load(file))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll(file.toString(), message);
    }
}
