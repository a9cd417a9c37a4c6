package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Lists;
import org.aftershock.formats.text.ColumnBlock;
import org.aftershock.job.Settings;

/** A table in memory against its plain twin, the same cells in a CSV file. */
class TypedTableTest {
    private static final long START = 1_500_000_000_000_000L;

    @Property(tries = 25, seed = "1")
    void typedColumnsGiveTheEventsOfTheirText(@ForAll long seed, @ForAll boolean zoned, @ForAll boolean tokyo)
            throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        int rows = seed % 8 == 0 ? 40_000 : random.nextInt(20, 300);
        long[] ids = random.longs(rows, 1, 3L * rows).toArray();
        long[] times = random.longs(rows, -START, START).toArray();
        double[] latitudes = random.doubles(rows, -90, 91).toArray();
        double[] longitudes = random.doubles(rows, -180, 360).toArray();
        long[] depths = random.longs(rows, 0, 700)
                .map(km -> km < 50 ? ColumnBlock.NULL : km)
                .toArray();
        double[] magnitudes =
                random.doubles(rows, 1.9, 7).map(m -> m < 2 ? Double.NaN : m).toArray();
        List<String> types = Lists.of(rows, i -> random.nextInt(10) == 0 ? "quarry blast" : "earthquake");
        TypedTable table = new TypedTable(
                "table",
                rows,
                List.of(
                        TypedColumn.of("id", TypedColumn.Type.WHOLE, ids),
                        TypedColumn.of("time", zoned ? TypedColumn.Type.INSTANT : TypedColumn.Type.LOCAL_TIME, times),
                        TypedColumn.of("lat", latitudes),
                        TypedColumn.of("lon", longitudes),
                        TypedColumn.of("depth", TypedColumn.Type.WHOLE, depths),
                        TypedColumn.of("mag", magnitudes),
                        TypedColumn.of("type", Texts.of(types))));
        StringBuilder csv = new StringBuilder("id,time,lat,lon,depth,mag,type\n");
        for (int i = 0; i < rows; i++) {
            String time =
                    Instant.EPOCH.plus(times[i], ChronoUnit.MICROS).toString().replace("Z", zoned ? "Z" : "");
            String depth = depths[i] == ColumnBlock.NULL ? "" : Long.toString(depths[i]);
            csv.append(ids[i] + "," + time + "," + latitudes[i] + "," + longitudes[i] + "," + depth + ","
                    + magnitudes[i] + "," + types.get(i) + "\n");
        }
        CatalogSettings settings = Settings.bind(
                CatalogSettings.class,
                List.of("max_reject_share=0.5", "min_magnitude=2.5", "time_zone=" + (tokyo ? "Asia/Tokyo" : "UTC")));
        Path file = Files.writeString(Files.createTempFile("twin", ".csv"), csv);
        try {
            LoadedCatalog expected = LoadedCatalog.load(settings.withFiles(List.of(file.toString())));
            LoadedCatalog found = LoadedCatalog.of(table, settings);
            assertThat(text(found)).isEqualTo(text(expected));
            assertThat(found.accounting()).isEqualTo(expected.accounting());
            assertThat(Rows.pick(latitudes, found.inputRows()))
                    .isEqualTo(found.events().latitudes());
        } finally {
            Files.delete(file);
        }
    }

    @Property(tries = 20, seed = "2")
    void aSurveysSampleIsTheDistinctRowsOfLeastHash(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<ColumnBlock> blocks = Lists.of(random.nextInt(1, 5), k -> {
            long[] values = random.longs(random.nextInt(3000), 0, 6000).toArray();
            return new ColumnBlock(
                    values.length, List.of(new ColumnBlock.Cells(ColumnBlock.Kind.INSTANT, null, values)));
        });
        List<Long> least = blocks.stream()
                .flatMap(block -> IntStream.range(0, block.rows()).mapToObj(block::hash))
                .distinct()
                .sorted()
                .limit(2000)
                .toList();
        assertThat(List.copyOf(TableSurvey.of(blocks.iterator()).sample().keySet()))
                .isEqualTo(least);
    }

    private static String text(LoadedCatalog catalog) throws IOException {
        StringBuilder csv = new StringBuilder();
        CatalogCsv.write(catalog.events(), csv);
        return csv.toString();
    }
}
