package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.catalog.Mechanism;
import org.aftershock.formats.reader.OtherCells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccountingTest {
    private static final String HEADER = "id,time,lat,lon,mag,type,status,updated\n";

    @TempDir
    Path folder;

    @Test
    void everyRowIsKeptSetAsideOrRejected() {
        Path file = Catalogs.write(folder, HEADER + """
                a,2020-01-01,1,2,3,,,
                b,2019-12-31T23:59:59,1,2,3,,,
                c,2021-01-01,1,2,3,,,
                d,2020-02-01,1,2,2.9,,,
                e,2020-02-01,1,2,-9.9,,,
                f,2020-02-01,1,2,NaN,,,
                g,2020-02-01,1,2,4,quarry_blast,,
                h,2020-02-01,1,2,4,earthquake,deleted,
                a,2020-01-01,1,2,3,,,
                i,2020-02-30,1,2,4,,,
                """);
        String[] filters = {"start=2020", "end=2021", "min_magnitude=3", "event_types=[earthquake]"};
        assertThat(Catalogs.load(file, filters).accounting().line())
                .isEqualTo("10 rows read = 1 kept + 8 set aside (2 without magnitude, 1 after end, 1 before start,"
                        + " 1 deleted, 1 of type quarry blast, 1 repeated, 1 under min_magnitude) + 1 rejected");
        filters[3] = "event_types=[eq, qb]";
        assertThat(Catalogs.ids(Catalogs.load(file, filters).events())).containsExactly("a", "g");
        assertThatThrownBy(() -> Catalogs.load(file, "min_magnitude=8"))
                .hasMessageContainingAll("no event is left", "catalog.min_magnitude");
    }

    @Test
    void theLatestUpdateStandsEvenWhenItRemovesTheEvent() {
        Path file = Catalogs.write(folder, HEADER + """
                revised,2020-01-05,1,2,3.5,,,2020-02-02
                revised,2020-01-01,1,2,4.5,,,2020-02-01
                deleted,2020-01-01,1,2,4.5,,,2020-02-01
                deleted,2020-01-01,1,2,4.5,,deleted,2020-02-02
                shrunk,2020-01-01,1,2,4.5,,,2020-02-01
                shrunk,2020-01-01,1,2,2.5,,,2020-02-02
                """);
        assertThat(Catalogs.described(Catalogs.load(file, "min_magnitude=3").events()))
                .containsExactly("2020-01-05T00:00:00Z 1.0 2.0 NaN 3.5");
    }

    @Test
    void filesThatEachNumberTheirRowsFromOneLoseNoEvent() {
        Catalogs.write(folder, HEADER + "1,2020-01-01,1,2,3,,,\n");
        Catalogs.write(folder, HEADER + "1,2021-01-01,1,2,3,,,\n");
        LoadedCatalog catalog = Catalogs.load(folder);
        assertThat(Catalogs.ids(catalog.events())).containsExactly("1@2020-01-01T00:00:00Z", "1@2021-01-01T00:00:00Z");
        assertThat(catalog.remarks()).anyMatch(remark -> remark.toString().contains("2 events share an id"));
    }

    @Test
    void withoutIdsAnEventInTwoFormatsIsOneEvent() {
        Catalogs.write(folder, Examples.BY_FORMAT.get("zmap"));
        Catalogs.write(folder, Examples.BY_FORMAT.get("jma"));
        assertThat(Catalogs.load(folder).accounting().setAside()).containsEntry("repeated", 2L);
    }

    @Property(tries = 100, seed = "1")
    void settlingDependsOnNeitherOrderNorBlocks(@ForAll long seed) {
        Random random = new Random(seed);
        List<CatalogRow> rows = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            rows.add(new CatalogRow(
                    "id" + random.nextInt(15),
                    random.nextInt(4) * 50_000_000L,
                    random.nextInt(2),
                    0,
                    5,
                    random.nextInt(2),
                    random.nextBoolean() ? "ml" : "",
                    random.nextInt(8) == 0 ? random.nextInt(2) : CatalogRow.UNKNOWN,
                    List.of("", "", "", "deleted", "of type blast").get(random.nextInt(5)),
                    Mechanism.ofPlane(0, 30 * random.nextInt(3), 0).orElse(null),
                    OtherCells.NONE));
        }
        DeduplicatedEvents one = settle(rows, 1);
        Collections.shuffle(rows, random);
        DeduplicatedEvents other = settle(rows, 7);
        assertThat(other).usingRecursiveComparison().ignoringFields("rows").isEqualTo(one);
        assertThat(Catalogs.ids(one.events())).doesNotHaveDuplicates();
        assertThat(one.events().size() + one.accounting().setAsideCount()).isEqualTo(60);
    }

    @Test
    void onePercentOfRowsMayBeMalformedAndOneRowAlways() {
        String good = IntStream.range(0, 198)
                .mapToObj(i -> i + ",2020-01-01,1,2,3,,,\n")
                .collect(Collectors.joining());
        String bad = "x,2020-01-01,north,2,3,,,\n";
        assertThat(Catalogs.load(Catalogs.write(folder, HEADER + bad + "a,2020-01-01,1,2,3,,,\n"))
                        .accounting()
                        .rejected())
                .isOne();
        assertThat(Catalogs.load(Catalogs.write(folder, HEADER + good + bad.repeat(2)))
                        .accounting()
                        .rejected())
                .isEqualTo(2);
        Path tooMany = Catalogs.write(folder, HEADER + good + bad.repeat(3));
        assertThatThrownBy(() -> Catalogs.load(tooMany))
                .hasMessageContainingAll("3 of 201 rows", "line 200: the latitude 'north'");
        assertThat(Catalogs.load(tooMany, "max_reject_share=0.02").events().size())
                .isEqualTo(198);
    }

    private static DeduplicatedEvents settle(List<CatalogRow> rows, int blocks) {
        List<RowBlock.Builder> builders =
                Stream.generate(RowBlock.Builder::new).limit(blocks).toList();
        IntStream.range(0, rows.size()).forEach(i -> builders.get(i % blocks).add(rows.get(i)));
        return DeduplicatedEvents.of(
                builders.stream().map(RowBlock.Builder::build).toList(), CatalogSettings.DEFAULTS);
    }
}
