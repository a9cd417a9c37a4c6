package org.aftershock.catalog;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.aftershock.contract.Column;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Table;
import org.aftershock.contract.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A catalog's magnitude histogram for each calendar year, from which the magnitude of completeness Mc and the b-value
 * are estimated. It is small enough for the driver, and does not depend on the order of events or of merges. A spike at
 * magnitude 0.00 is left out of every estimate.
 */
public final class MagnitudeCounts implements Serializable {
    public static final MagnitudeCounts NONE = new MagnitudeCounts(new TreeMap<>(), new TreeMap<>());

    private static final int LEAST_FOR_A_YEAR = 50;

    private final NavigableMap<Integer, MagnitudeHistogram> years;
    private final NavigableMap<Integer, YearDetection> detection;
    private transient volatile @Nullable Completeness estimated;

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

    private MagnitudeCounts(
            NavigableMap<Integer, MagnitudeHistogram> years, NavigableMap<Integer, YearDetection> detection) {
        this.years = years;
        this.detection = detection;
    }

    public static MagnitudeCounts of(Events events) {
        int[] year = Arrays.stream(events.times()).mapToInt(Time::year).toArray();
        int first = Arrays.stream(year).min().orElse(0);
        int last = Arrays.stream(year).max().orElse(0);
        int[][] rows = Rows.grouped(year.length, last - first + 1, i -> year[i] - first);
        NavigableMap<Integer, MagnitudeHistogram> years = new TreeMap<>();
        NavigableMap<Integer, YearDetection> detection = new TreeMap<>();
        for (int k = 0; k < rows.length; k++) {
            if (rows[k].length > 0) {
                years.put(first + k, MagnitudeHistogram.of(Rows.pick(events.magnitudes(), rows[k])));
                detection.put(first + k, YearDetection.of(events, rows[k], first + k));
            }
        }
        return new MagnitudeCounts(years, detection);
    }

    /** Found once, since one analysis asks for it several times. */
    Completeness estimatedCompleteness() {
        Completeness known = estimated;
        if (known == null) {
            known = CompletenessSteps.of(detection());
            estimated = known;
        }
        return known;
    }

    public MagnitudeCounts merge(MagnitudeCounts other) {
        NavigableMap<Integer, MagnitudeHistogram> both = new TreeMap<>(years);
        other.years.forEach((year, counts) -> both.merge(year, counts, MagnitudeHistogram::merge));
        NavigableMap<Integer, YearDetection> detected = new TreeMap<>(detection);
        other.detection.forEach((year, own) -> detected.merge(year, own, YearDetection::merge));
        return new MagnitudeCounts(both, detected);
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
        return McMethod.MAXIMUM_CURVATURE.of(overall(), step());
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

    public List<Warning> warnings() {
        long zeros = spikeAtZero();
        return zeros == 0 ? List.of() : List.of(Problem.ZERO_MAGNITUDES.warning(zeros));
    }

    /** Magnitudes in tenths are the centres of their bins. Finer ones are binned from the job's cut, so that the first bin is whole. */
    public List<FrequencyRow> frequencyRows(@Nullable Double cut) {
        MagnitudeHistogram all = everything();
        int edge = all.step() >= 0.1 ? -50 : cut == null ? 0 : Math.floorMod(Math.round(1000 * cut), 100);
        NavigableMap<Integer, Long> tenths = all.byTenths(edge);
        List<FrequencyRow> rows = new ArrayList<>();
        for (long left = all.count();
                left > 0;
                left -= rows.get(rows.size() - 1).events()) {
            int tenth = tenths.firstKey() + rows.size();
            rows.add(new FrequencyRow((100 * tenth + edge + 50) / 1000.0, tenths.getOrDefault(tenth, 0L), left));
        }
        return rows;
    }

    /** The smallest magnitude, if a catalog that was complete from this one would surely hold smaller ones. */
    OptionalDouble cutAbove(double magnitude) {
        MagnitudeHistogram all = overall();
        double smallest = all.count() == 0 ? magnitude : Math.floor(100 * all.smallest() + 1e-6) / 100;
        double missing = smallest - magnitude - Math.max(0, all.step() - 0.01);
        return missing > 0.02 && missing * all.count() > 5 ? OptionalDouble.of(smallest) : OptionalDouble.empty();
    }

    /** The events from a year and a magnitude on. */
    long countSince(int year, double magnitude) {
        return years.tailMap(year).values().stream()
                .mapToLong(counts -> counts.from(magnitude).count())
                .sum();
    }

    NavigableMap<Integer, YearDetection> detection() {
        NavigableMap<Integer, YearDetection> measured = new TreeMap<>(detection);
        boolean throughout = everything().hasSpikeAtZero();
        measured.replaceAll((year, own) ->
                throughout || Objects.requireNonNull(years.get(year)).hasSpikeAtZero() ? own.withoutZeros() : own);
        return measured;
    }

    /** Each year has its own Mc and its own δ, since both change as a network grows. */
    public List<YearRow> yearRows() {
        List<YearRow> rows = new ArrayList<>();
        measuredYears().forEach((year, counts) -> {
            OptionalDouble mc = McMethod.MAXIMUM_CURVATURE.of(counts, counts.step());
            Optional<BValue> any = BValue.of(counts, McMethod.MAXIMUM_CURVATURE, counts.step());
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

    private NavigableMap<Integer, MagnitudeHistogram> measuredYears() {
        NavigableMap<Integer, MagnitudeHistogram> measured = new TreeMap<>(years);
        boolean throughout = everything().hasSpikeAtZero();
        measured.replaceAll((year, counts) -> throughout || counts.hasSpikeAtZero() ? counts.withoutZeros() : counts);
        return measured;
    }

    private MagnitudeHistogram everything() {
        return years.values().stream().reduce(MagnitudeHistogram.EMPTY, MagnitudeHistogram::merge);
    }
}
