package org.aftershock.catalog;

import static org.aftershock.Commands.succeed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.aftershock.Commands;
import org.aftershock.RealData;
import org.aftershock.api.Catalog;
import org.aftershock.api.Inspection;
import org.aftershock.api.ReadSettings;
import org.aftershock.api.Recurrence;
import org.aftershock.api.RecurrenceSettings;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.job.Settings;
import org.aftershock.model.Etas;
import org.aftershock.stage.stack.MainshockRow;
import org.aftershock.store.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutagesTest {
    private static final String ROUGH =
            "roughness={productivity_scatter: 0.4, p_scatter: 0.1, clumps: {share: 0.5}, swarms: {share: 0.2, b: 1.3}}";

    @Test
    void theHoleInAWorldwideCatalogIsNamed() {
        Inspection world = Catalog.read(
                        RealData.path("catalogs/world_m5.csv.gz").toString())
                .inspect();
        assertThat(world.outages())
                .singleElement()
                .satisfies(row -> assertThat(row.emptyDays()).isCloseTo(124, within(0.5)));
        assertThat(world.warnings().toString()).contains("none for 124 days", "2016-02-01");
    }

    @Test
    void simulatedCatalogsHaveNoneUntilOneIsCutOut() {
        for (int seed = 0; seed < 6; seed++) {
            Events events = simulated(seed, seed % 2 == 0 ? List.of() : List.of(ROUGH, "thinning.enabled=true"));
            assertThat(found(events)).isEmpty();
            long from = (events.times()[0] + events.times()[events.size() - 1]) / 2;
            long to = from + 200 * Time.MICROS_PER_DAY;
            assertThat(found(events.where(i -> events.times()[i] < from || events.times()[i] > to)))
                    .singleElement()
                    .satisfies(row -> {
                        assertThat(Time.days(from - Time.micros(row.start()))).isBetween(0.0, 25.0);
                        assertThat(Time.days(Time.micros(row.end()) - to)).isBetween(0.0, 25.0);
                    });
        }
    }

    @Property(tries = 200, seed = "1")
    void theObservedTimeIsWhatNoSpanCovers(
            @ForAll @Size(max = 8) List<@IntRange(min = 0, max = 90) Integer> starts,
            @ForAll @IntRange(min = 1, max = 20) int length,
            @ForAll @IntRange(min = 0, max = 60) int from) {
        Outages outages = Outages.of(Lists.map(
                starts, start -> List.of(Time.instant(2L * start), Time.instant(2L * (start + length)))));
        long observed = IntStream.range(from, from + 40)
                .filter(step -> starts.stream().noneMatch(start -> step >= start && step < start + length))
                .count();

        assertThat(outages.observedMicros(2L * from, 2L * (from + 40))).isEqualTo(2 * observed);
        assertThat(IntStream.range(from, from + 40)
                        .filter(step -> !outages.contains(2L * step + 1))
                        .count())
                .isEqualTo(observed);
    }

    /** A third of the time is cut out, which lowers every rate by as much unless it is left out. No follow-up then lasts over two years. */
    @Test
    void theSettingRestoresTheRatesOfRecurrenceEtasAndTheStacks(@TempDir Path folder) throws IOException {
        Events all = simulated(1, List.of("background.events_per_day=0.3", "max_magnitude=6"));
        long year = 365 * Time.MICROS_PER_DAY;
        long first = all.times()[0];
        Path catalog = folder.resolve("holed.csv");
        List<List<Instant>> spans = Lists.of(
                10, k -> List.of(Time.instant(first + (3 * k + 1) * year), Time.instant(first + (3 * k + 2) * year)));
        Events holed = all.where(i -> !Outages.of(spans).contains(all.times()[i]));
        try (Writer out = Files.newBufferedWriter(catalog)) {
            CatalogCsv.write(holed, out);
        }
        double years = Time.decimalYear(all.times()[all.size() - 1]) - Time.decimalYear(first);
        ReadSettings reading = ReadSettings.DEFAULTS.withMinMagnitude(2);
        Function<ReadSettings, Recurrence> rates = settings -> Catalog.read(settings, List.of(catalog.toString()))
                .recurrence(RecurrenceSettings.DEFAULTS.withMethod("none"));
        Recurrence counted = rates.apply(reading);
        assertThat(counted.warnings()).extracting(Warning::code).contains(Problem.OUTAGES);
        assertThat(rates.apply(reading.withOutages(spans.toString())).whole().ratePerYear()
                        / counted.whole().ratePerYear())
                .isCloseTo(years / (years - 9.993), within(0.002));
        assertThat(rates.apply(reading.withOutages("auto")).whole().ratePerYear()
                        / counted.whole().ratePerYear())
                .isCloseTo(1.5, within(0.04));

        Path out = folder.resolve("out");
        Commands.Result run = succeed(
                "run",
                catalog,
                "--min-magnitude",
                2,
                "--out",
                out,
                "--set",
                "etas.enabled=true",
                "--set",
                "selections={nearest-neighbor: {estimators: [omori]}}",
                "--set",
                "sensitivity=false",
                "--set",
                "bootstrap.resamples=20",
                "--set",
                "catalog.outages=" + spans);
        assertThat(run.err()).doesNotContain("outage");
        Output results = Commands.open(out);
        assertThat(results.rows(Outages.OutageRow.class)).hasSize(10);
        assertThat(results.rows(EtasParameterRow.class))
                .filteredOn(row ->
                        row.model().equals("constant-p") && row.parameter().equals("mu_per_day"))
                .singleElement()
                .satisfies(row -> assertThat(row.value()).isCloseTo(0.3, within(0.045)));
        assertThat(results.rows(MainshockRow.class)).isNotEmpty().allMatch(row -> row.followUpDays() <= 2 * 365);
    }

    private static Events simulated(long seed, List<String> keys) {
        return Settings.bind(Etas.class, keys)
                .simulate(seed, OptionalInt.empty(), Events.NONE)
                .events();
    }

    private static List<Outages.OutageRow> found(Events events) {
        long first = events.times()[0];
        long last = events.times()[events.size() - 1];
        Completeness two = Completeness.constant(2);
        List<Outages.OutageRow> rows = OutageSearch.of(events, two, first, last).rows();
        assertThat(OutageSearch.of(events.where(i -> i % 3 == 0), two, first, last)
                        .merge(OutageSearch.of(events.where(i -> i % 3 > 0), two, first, last))
                        .rows())
                .isEqualTo(rows);
        return rows;
    }
}
