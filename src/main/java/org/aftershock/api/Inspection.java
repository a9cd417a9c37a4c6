package org.aftershock.api;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aftershock.catalog.BValue;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.CompletenessCheck;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.McMethod;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.report.InspectionPage;
import org.aftershock.report.ReportData;
import org.jspecify.annotations.Nullable;

/**
 * What a catalog holds, how complete it is, and what would spoil an analysis. Null stands for what cannot be estimated.
 *
 * @param b from the job's completeness if that is one magnitude, else from Mc by maximum curvature
 * @param bAboveCompleteness where completeness varies, b of each event's excess over the Mc of its own time
 * @param completeness the job's if it states one, and else the estimated one
 * @param bAboveEstimate the same b for the estimated completeness, whether or not it varies
 * @param advice the period with one completeness that keeps the most events
 * @param faulting the events with a focal mechanism, by its style
 */
public record Inspection(
        SortedMap<String, Integer> formats,
        Accounting rows,
        int events,
        Instant start,
        Instant end,
        Range latitude,
        Range longitude,
        @Nullable Range depthKm,
        Range magnitude,
        double magnitudeStep,
        SortedMap<String, Long> magnitudeTypes,
        @Nullable Double mcMaximumCurvature,
        @Nullable Double mcStability,
        @Nullable BValue b,
        @Nullable BValue bPositive,
        @Nullable BValue bAboveCompleteness,
        List<Completeness.PeriodRow> completeness,
        List<MagnitudeCounts.YearRow> byYear,
        List<Warning> warnings,
        List<Completeness.PeriodRow> estimatedCompleteness,
        @Nullable BValue bAboveEstimate,
        Completeness.PeriodRow advice,
        List<String> columns,
        SortedMap<String, Long> faulting,
        @JsonIgnore Catalog catalog)
        implements Result {
    private static final double MIXED_SHARE = 0.05;

    public record Range(double min, double max) {
        static Range of(double[] values) {
            DoubleSummaryStatistics known =
                    Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
            return new Range(known.getMin(), known.getMax());
        }
    }

    static Inspection of(Catalog source) {
        CatalogSettings settings = source.settings();
        LoadedCatalog catalog = source.loaded();
        Events events = catalog.events();
        MagnitudeCounts counts = source.magnitudeCounts();
        Completeness completeness = settings.completenessOf(counts);
        boolean stated = settings.completeness() == null
                ? settings.minMagnitude() != null
                : settings.completeness().magnitude() != null;
        double mc = stated ? completeness.at(0) : counts.mc().orElse(0);
        double step = counts.step();
        Events measured = counts.spikeAtZero() > 0 ? events.where(i -> events.magnitudes()[i] != 0) : events;
        SortedMap<String, Long> types = new TreeMap<>();
        for (int i = 0; i < events.size(); i++) {
            types.merge(catalog.magnitudeTypes().get(i), 1L, Long::sum);
        }
        types.remove("");
        List<Warning> warnings = new ArrayList<>(catalog.remarks());
        warnings.addAll(mixedTypes(types));
        warnings.addAll(counts.warnings());
        warnings.addAll(CompletenessCheck.warnings(settings.effectiveCompleteness(), counts));
        Completeness estimated = Completeness.estimated(counts);
        counts.b(mc)
                .filter(b -> b.events() < BValue.FEWEST_EVENTS)
                .ifPresent(b -> warnings.add(Problem.FEW_EVENTS_FOR_B.warning(b.events())));
        warnings.addAll(source.duplicatesIn(events));
        Range depths = Range.of(events.depthsKm());
        OptionalDouble stable = McMethod.B_STABILITY.of(counts.overall(), step);
        return new Inspection(
                catalog.formats(),
                catalog.accounting(),
                events.size(),
                Time.instant(events.times()[0]),
                Time.instant(events.times()[events.size() - 1]),
                Range.of(events.latitudes()),
                Range.of(events.longitudes()),
                Double.isFinite(depths.min) ? depths : null,
                Range.of(events.magnitudes()),
                step,
                types,
                counts.mc().isPresent() ? counts.mc().getAsDouble() : null,
                stable.isPresent() ? stable.getAsDouble() : null,
                counts.b(mc).orElse(null),
                usable(BValue.positive(measured.magnitudes(), mc, step)),
                completeness.varies()
                        ? BValue.above(completeness, measured, step).orElse(null)
                        : null,
                completeness.rows(),
                counts.yearRows(),
                warnings,
                estimated.rows(),
                usable(BValue.above(estimated, measured, step)),
                estimated.fullestPeriod(counts),
                catalog.columns(),
                catalog.mechanisms().countByStyle(),
                source);
    }

    @Override
    public String html(Wording wording) {
        List<Record> tables = new ArrayList<>(catalog.overview());
        tables.addAll(rows.rows());
        tables.addAll(completeness);
        tables.addAll(byYear);
        tables.addAll(catalog.magnitudeCounts().frequencyRows(catalog.settings().minMagnitude()));
        return new InspectionPage(rows.line(), estimatedCompleteness, bAboveEstimate, advice, wording)
                .of(catalog.source(), wording.of(warnings), ReportData.of(tables))
                .html();
    }

    private static @Nullable BValue usable(Optional<BValue> b) {
        return b.filter(found -> found.events() >= BValue.FEWEST_EVENTS).orElse(null);
    }

    /** Types count as one scale when their first two letters agree, as Mw, Mww and mwc do. */
    private static List<Warning> mixedTypes(SortedMap<String, Long> types) {
        SortedMap<String, Long> scales = new TreeMap<>();
        types.forEach((type, count) ->
                scales.merge(type.substring(0, Math.min(2, type.length())).toLowerCase(Locale.ROOT), count, Long::sum));
        double all = scales.values().stream().mapToLong(Long::longValue).sum() / 100.0;
        List<String> common = scales.entrySet().stream()
                .filter(scale -> scale.getValue() >= 100 * MIXED_SHARE * all)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(scale -> String.format(Locale.ROOT, "%s %.0f%%", scale.getKey(), scale.getValue() / all))
                .toList();
        return common.size() < 2
                ? List.of()
                : List.of(Problem.MIXED_MAGNITUDE_TYPES.warning(String.join(", ", common)));
    }
}
