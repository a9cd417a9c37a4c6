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
import org.aftershock.catalog.BWindow;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.CompletenessCheck;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.LocalCompleteness;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.MagnitudeMap;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.McMethod;
import org.aftershock.catalog.OutageSetting;
import org.aftershock.catalog.Outages;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.report.InspectionPage;
import org.aftershock.report.MagnitudeMapFigures;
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
 * @param adviceArea how much of the area the advice holds in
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
        LocalCompleteness.Summary adviceArea,
        List<Outages.OutageRow> outages,
        List<BWindow.Dated> bByWindow,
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
        SortedMap<String, Long> types = source.countByType();
        List<Warning> warnings = new ArrayList<>(catalog.remarks());
        warnings.addAll(mixedTypes(types));
        warnings.addAll(counts.warnings());
        warnings.addAll(CompletenessCheck.warnings(settings.effectiveCompleteness(), counts));
        Completeness estimated = Completeness.estimated(counts);
        counts.b(mc)
                .filter(b -> b.events() < BValue.FEWEST_EVENTS)
                .ifPresent(b -> warnings.add(Problem.FEW_EVENTS_FOR_B.warning(b.events())));
        warnings.addAll(source.duplicatesIn(events));
        Completeness.PeriodRow advice = estimated.fullestPeriod(counts);
        LocalCompleteness local = localCompleteness(events, advice);
        warnings.addAll(local.warnings(advice));
        List<Outages.OutageRow> outages = source.outages();
        warnings.addAll(OutageSetting.warnings(settings.outages(), outages));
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
                advice,
                catalog.columns(),
                catalog.mechanisms().countByStyle(),
                local.summary(advice),
                outages,
                BWindow.ofCatalog(measured, completeness, step),
                source);
    }

    /** Mc, b and b-positive at the nodes of a grid, from events of any magnitude. Unless a start is set, they are those of the advised period. */
    public MagnitudeMap map(MapSettings how) {
        return MagnitudeMap.of(
                catalog.events(),
                catalog.magnitudeCounts(),
                catalog.settings().start() == null ? advice.start() : null,
                how.spacingDegrees(),
                how.radiusKm());
    }

    @Override
    public String html(Wording wording) {
        return html(wording, map(MapSettings.DEFAULTS));
    }

    /** The page with one of this inspection's maps. */
    public String html(Wording wording, MagnitudeMap map) {
        List<Record> tables = new ArrayList<>(catalog.overview());
        tables.addAll(rows.rows());
        tables.addAll(completeness);
        tables.addAll(byYear);
        tables.addAll(catalog.magnitudeCounts().frequencyRows(catalog.settings().minMagnitude()));
        return new InspectionPage(rows.line(), estimatedCompleteness, bAboveEstimate, advice, adviceArea, wording)
                .of(
                        catalog.source(),
                        wording.of(warnings),
                        ReportData.of(tables),
                        MagnitudeMapFigures.section(
                                map,
                                localCompleteness(catalog.events(), advice).failingCells(),
                                advice,
                                adviceArea.cellDegrees()),
                        bByWindow)
                .html();
    }

    private static LocalCompleteness localCompleteness(Events events, Completeness.PeriodRow advice) {
        Instant start = advice.start();
        return LocalCompleteness.of(
                events,
                start == null
                        ? Completeness.constant(advice.magnitude())
                        : Completeness.steps(new TreeMap<>(Map.of(start, advice.magnitude()))));
    }

    private static @Nullable BValue usable(Optional<BValue> b) {
        return b.filter(found -> found.events() >= BValue.FEWEST_EVENTS).orElse(null);
    }

    static List<Warning> mixedTypes(SortedMap<String, Long> types) {
        SortedMap<String, Long> scales = new TreeMap<>();
        types.forEach((type, count) -> scales.merge(Magnitudes.scaleOf(type), count, Long::sum));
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
