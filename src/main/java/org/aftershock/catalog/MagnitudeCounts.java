package org.aftershock.catalog;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

/**
 * A catalog's magnitude histogram for each calendar year, from which the magnitude of completeness Mc and the b-value
 * are estimated. It is small enough for the driver, and does not depend on the order of events or of merges. A spike at
 * magnitude 0.00 is left out of every estimate.
 */
public final class MagnitudeCounts implements Serializable {
    public static final MagnitudeCounts NONE = new MagnitudeCounts(new TreeMap<>());

    private static final int LEAST_FOR_A_YEAR = 50;

    private final NavigableMap<Integer, MagnitudeHistogram> years;

    @Table(name = "magnitude_frequency", about = "The number of events by magnitude, in bins of 0.1")
    public record FrequencyRow(
            @Column("The bin's centre") double magnitude,
            @Column("Events in the bin") long events,
            @Column("Events in this bin and all above it") long cumulative)
            implements Serializable {}

    @Table(name = "b_by_year", about = "Completeness and the Gutenberg-Richter b-value of each calendar year")
    public record YearRow(
            @Column("The year, in UTC") long year,
            @Column("Events in the year") long events,

            @Column("The year's completeness magnitude, by maximum curvature") @Nullable
            Double mc,

            @Column("Events at or above mc") long eventsAboveMc,
            @Column("The b-value of those events") @Nullable Double b,
            @Column("Shi and Bolt's error of b") @Nullable Double stdError,
            @Column("Why there is no b") @Nullable String note)
            implements Serializable {}

    private MagnitudeCounts(NavigableMap<Integer, MagnitudeHistogram> years) {
        this.years = years;
    }

    public static MagnitudeCounts of(Events events) {
        int[] year = Arrays.stream(events.times()).mapToInt(Time::year).toArray();
        int first = Arrays.stream(year).min().orElse(0);
        int last = Arrays.stream(year).max().orElse(0);
        int[][] rows = Rows.grouped(year.length, last - first + 1, i -> year[i] - first);
        NavigableMap<Integer, MagnitudeHistogram> years = new TreeMap<>();
        for (int k = 0; k < rows.length; k++) {
            if (rows[k].length > 0) {
                years.put(first + k, MagnitudeHistogram.of(Rows.pick(events.magnitudes(), rows[k])));
            }
        }
        return new MagnitudeCounts(years);
    }

    public MagnitudeCounts merge(MagnitudeCounts other) {
        NavigableMap<Integer, MagnitudeHistogram> both = new TreeMap<>(years);
        other.years.forEach((year, counts) -> both.merge(year, counts, MagnitudeHistogram::merge));
        return new MagnitudeCounts(both);
    }

    /** All years together, without a spike at 0.00. */
    public MagnitudeHistogram overall() {
        return measuredYears().values().stream().reduce(MagnitudeHistogram.EMPTY, MagnitudeHistogram::merge);
    }

    /** δ, the step in which magnitudes are given; 0 if they are continuous. */
    public double step() {
        return overall().step();
    }

    /** The whole catalog's Mc by maximum curvature. */
    public OptionalDouble mc() {
        return overall().maximumCurvature();
    }

    /** The b-value of the events from this magnitude up. */
    public Optional<BValue> b(double mc) {
        MagnitudeHistogram all = overall();
        return BValue.of(all, mc, all.step());
    }

    /** The number of events in a spike at magnitude 0.00, of the whole catalog or of single years. */
    public long spikeAtZero() {
        return everything().count() - overall().count();
    }

    public List<String> warnings() {
        long zeros = spikeAtZero();
        return zeros == 0
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "%,d events have magnitude 0.00, which probably means none was measured; they are kept but"
                                + " left out of Mc and b, and catalog.min_magnitude drops them",
                        zeros));
    }

    public List<FrequencyRow> frequencyRows() {
        MagnitudeHistogram all = everything();
        NavigableMap<Integer, Long> tenths = all.byTenths();
        List<FrequencyRow> rows = new ArrayList<>();
        for (long left = all.count();
                left > 0;
                left -= rows.get(rows.size() - 1).events()) {
            int tenth = tenths.firstKey() + rows.size();
            rows.add(new FrequencyRow(tenth / 10.0, tenths.getOrDefault(tenth, 0L), left));
        }
        return rows;
    }

    /** Each year has its own Mc and its own δ, since both change as a network grows. */
    public List<YearRow> yearRows() {
        List<YearRow> rows = new ArrayList<>();
        measuredYears().forEach((year, counts) -> {
            OptionalDouble mc = counts.maximumCurvature();
            Optional<BValue> any = mc.isEmpty() ? Optional.empty() : BValue.of(counts, mc.getAsDouble(), counts.step());
            Optional<BValue> b = any.filter(found -> found.events() >= LEAST_FOR_A_YEAR);
            rows.add(new YearRow(
                    year,
                    years.getOrDefault(year, counts).count(),
                    mc.isEmpty() ? null : mc.getAsDouble(),
                    any.map(BValue::events).orElse(counts.from(mc.orElse(0)).count()),
                    b.map(BValue::b).orElse(null),
                    b.map(BValue::stdError).orElse(null),
                    b.isPresent() ? null : "b needs " + LEAST_FOR_A_YEAR + " events of differing size from mc up"));
        });
        return rows;
    }

    NavigableMap<Integer, MagnitudeHistogram> measuredYears() {
        NavigableMap<Integer, MagnitudeHistogram> measured = new TreeMap<>(years);
        boolean throughout = everything().hasSpikeAtZero();
        measured.replaceAll((year, counts) -> throughout || counts.hasSpikeAtZero() ? counts.withoutZeros() : counts);
        return measured;
    }

    private MagnitudeHistogram everything() {
        return years.values().stream().reduce(MagnitudeHistogram.EMPTY, MagnitudeHistogram::merge);
    }
}
