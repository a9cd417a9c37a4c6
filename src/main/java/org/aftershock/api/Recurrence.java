package org.aftershock.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.CompletenessCheck;
import org.aftershock.catalog.CompletenessSetting;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Extremes;
import org.aftershock.catalog.LocalCompleteness;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MapGrid;
import org.aftershock.catalog.OutageSetting;
import org.aftershock.catalog.Outages;
import org.aftershock.catalog.Region;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.catalog.Time;
import org.aftershock.catalog.Zones;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;
import org.aftershock.forecast.recurrence.Coverage;
import org.aftershock.forecast.recurrence.MethodRates;
import org.aftershock.forecast.recurrence.SmoothedRates;
import org.aftershock.forecast.recurrence.StraightPart;
import org.aftershock.forecast.recurrence.ZoneRates;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.report.NumberText;
import org.aftershock.report.RecurrencePage;
import org.aftershock.report.RecurrenceText;
import org.aftershock.selection.gardnerknopoff.GardnerKnopoff;
import org.aftershock.selection.nearestneighbor.NearestNeighbor;
import org.aftershock.selection.reasenberg.Reasenberg;

/** How often earthquakes come in each zone of a catalog. */
public final class Recurrence implements Result {
    private static final String WHOLE = "all";
    private static final List<String> COMPARED = List.of(
            RecurrenceSettings.NONE,
            GardnerKnopoff.METHOD.name(),
            Reasenberg.METHOD.name(),
            NearestNeighbor.METHOD.name());

    /** A zone with so many events has its own estimate of the completeness. */
    private static final int FEWEST_FOR_COMPLETENESS = 500;

    private static final int ZONES_NAMED = 5;

    private final Catalog catalog;
    private final RecurrenceSettings how;
    private final boolean estimated;
    private final Completeness completeness;

    private final Outages outages;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<String> sparse = new ArrayList<>();
    private final Events counted;
    private final ZoneRates whole;
    private final List<ZoneRates> zones;
    private final List<MethodRates> byMethod;

    Recurrence(Catalog catalog, RecurrenceSettings how) {
        this.catalog = catalog;
        this.how = how;
        CatalogSettings settings = catalog.settings();
        MagnitudeCounts counts = catalog.magnitudeCounts();
        estimated = settings.effectiveCompleteness().equals(CompletenessSetting.AUTO);
        completeness = settings.completenessOf(counts);
        ObservedSpan span = ObservedSpan.of(catalog, completeness);
        List<Outages.OutageRow> found = catalog.outages();
        outages = OutageSetting.leftOut(settings.outages(), found);
        DeclusterSettings rule = how.declustering();
        LocalClusters clusters = rule == null ? null : LocalClusters.of(catalog, rule);
        Events mainshocks = clusters == null ? catalog.events() : clusters.mainshocks();
        warnings.addAll(clusters == null ? catalog.flaws() : clusters.warnings());
        warnings.addAll(Inspection.mixedTypes(catalog.countByType()));
        warnings.addAll(CompletenessCheck.warnings(settings.effectiveCompleteness(), counts));
        warnings.addAll(span.warnings());
        warnings.addAll(OutageSetting.warnings(settings.outages(), found));

        Events inZones = inZones(mainshocks);
        if (!estimated && inZones.size() > 0) {
            warnings.addAll(LocalCompleteness.of(inZones(catalog.events()), completeness)
                    .warnings(completeness.fullestPeriod(counts)));
        }
        Map<String, Double> bent = new LinkedHashMap<>();
        Coverage coverage = coverage(
                WHOLE,
                inZones,
                span,
                estimated ? inMostOf(inZones(catalog.events()), completeness) : completeness,
                bent);
        counted = coverage.counted(inZones);
        whole = ZoneRates.of(WHOLE, inZones, coverage, null);
        Zones areas = how.zones();
        if (areas == null) {
            zones = List.of(whole);
        } else {
            bent.clear();
            List<String> silent = new ArrayList<>();
            List<Events> before = areas.divide(catalog.events());
            List<Events> after = areas.divide(mainshocks);
            zones = Lists.of(after.size(), k -> {
                String name = areas.names().get(k);
                Events own = before.get(k);
                Completeness complete = estimated && own.size() >= FEWEST_FOR_COMPLETENESS
                        ? inMostOf(own, completeness.atLeast(Completeness.estimated(MagnitudeCounts.of(own))))
                        : completeness;
                ObservedSpan observed = span.ofZone(after.get(k), complete);
                if (!observed.equals(span)) {
                    silent.add(Prose.format(
                            "'%s' counts from %s to %s",
                            name,
                            NumberText.date(Time.instant(observed.start())),
                            NumberText.date(Time.instant(observed.end()))));
                }
                return ZoneRates.of(name, after.get(k), coverage(name, after.get(k), observed, complete, bent), whole);
            });
            if (!silent.isEmpty()) {
                warnings.add(Problem.SILENT_ZONES.warning(Prose.some(silent, ZONES_NAMED)));
            }
            warnings.addAll(areas.overlaps());
            if (inZones.size() < mainshocks.size()) {
                warnings.add(Problem.OUTSIDE_ZONES.warning(mainshocks.size() - inZones.size(), mainshocks.size()));
            }
        }
        if (!sparse.isEmpty()) {
            warnings.add((estimated ? Problem.SPARSE_PERIODS_LEFT_OUT : Problem.SPARSE_PERIODS)
                    .warning(Prose.some(sparse, ZONES_NAMED)));
        }
        if (!bent.isEmpty()) {
            warnings.add(Problem.RATES_BEND.warning(
                    areas == null
                            ? "the catalog"
                            : Prose.some(Lists.map(bent.keySet(), name -> "'" + name + "'"), ZONES_NAMED),
                    Collections.max(bent.values()),
                    "auto"));
        }
        List<String> missed = Lists.flatMap(
                zones,
                zone -> Lists.where(zone.returnPeriods(), ZoneRates.ReturnPeriod::contradictsLine).stream()
                        .limit(1)
                        .map(period -> Prose.format(
                                "%s had %,d from M %.1f where it gives %,.1f",
                                areas == null ? "the catalog" : "'" + zone.name() + "'",
                                period.events(),
                                period.magnitude(),
                                period.expectedEvents()))
                        .toList());
        if (!missed.isEmpty()) {
            warnings.add(Problem.LINE_MISSES.warning(Prose.some(missed, ZONES_NAMED)));
        }
        byMethod = whole.returnPeriods().isEmpty() ? List.of() : compare(coverage);
    }

    public String method() {
        return how.method();
    }

    /** In the order of their file. Without one, the only zone is {@link #whole}. */
    public List<ZoneRates> zones() {
        return zones;
    }

    /** All zones together. */
    public ZoneRates whole() {
        return whole;
    }

    /** How the way of declustering moves the whole area's b and rate. The chosen way is first. */
    public List<MethodRates> byMethod() {
        return byMethod;
    }

    /** Whether the completeness, and the least magnitude of each line, were found from the catalog. */
    public boolean isCompletenessEstimated() {
        return estimated;
    }

    @Override
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** The whole area's rate, spread over the cells within the zones and the catalog's region. */
    public SmoothedRates smoothed() {
        if (whole.b() == null) {
            throw Problem.NO_RATE_TO_SMOOTH.refusal(whole.note());
        }
        Zones areas = how.zones();
        StudyRegion region = catalog.settings().region();
        Region box = areas != null
                ? areas.bounds()
                : region != null
                        ? region.bounds()
                        : Extremes.of(catalog.events()).box();
        return SmoothedRates.of(
                counted,
                whole,
                MapGrid.over(box),
                (latitude, longitude) -> (areas == null || areas.at(latitude, longitude) >= 0)
                        && (region == null || region.contains(latitude, longitude)));
    }

    @Override
    public String html(Wording wording) {
        Zones areas = how.zones();
        return new RecurrencePage(
                        zones,
                        byMethod,
                        whole.b() == null ? Optional.empty() : Optional.of(smoothed()),
                        areas == null ? List.of() : areas.outlines())
                .of(catalog.source(), RecurrenceText.method(method(), estimated), wording.of(warnings))
                .html();
    }

    /** Raised to the magnitude that holds in most of the events' area, since the well-watched part alone would set it too low. */
    private Completeness inMostOf(Events events, Completeness complete) {
        if (events.size() == 0) {
            return complete;
        }
        Completeness.PeriodRow fullest = complete.fullestPeriod(catalog.magnitudeCounts());
        double forMost = LocalCompleteness.of(events, complete).summary(fullest).magnitudeForMost();
        return Magnitudes.exceeds(forMost, fullest.magnitude()) ? complete.atLeast(forMost) : complete;
    }

    private Events inZones(Events events) {
        Zones areas = how.zones();
        return areas == null ? events : events.where(i -> areas.at(events.latitudes()[i], events.longitudes()[i]) >= 0);
    }

    /** An estimated completeness is raised to where the counts are straight. A stated one holds, and the magnitude that would straighten it is noted. */
    private Coverage coverage(
            String name, Events events, ObservedSpan span, Completeness complete, Map<String, Double> bent) {
        Coverage all = Coverage.of(
                catalog.events(), catalog.magnitudeCounts().step(), complete, span.start(), span.end(), outages);
        if (all.isEmpty()) {
            throw Problem.NO_COMPLETE_TIME.refusal(Time.instant(span.start()), Time.instant(span.end()));
        }
        all.sparsePeriods(events)
                .forEach(period -> sparse.add(Prose.format(
                        "%s to %s%s",
                        NumberText.date(Objects.requireNonNull(period.start())),
                        NumberText.date(Objects.requireNonNull(period.end())),
                        how.zones() == null ? "" : " in '" + name + "'")));
        Coverage straight = StraightPart.of(events, estimated ? all.withoutSparsePeriods(events) : all);
        if (!estimated && straight.lowerEdge() > all.lowerEdge()) {
            bent.put(name, Math.ceil(10 * straight.lowerEdge()) / 10);
        }
        return estimated ? straight : all;
    }

    /** The other ways see only the magnitudes that count, which is far quicker. */
    private List<MethodRates> compare(Coverage coverage) {
        Events all = catalog.events();
        Catalog large = catalog.pick(
                Rows.where(all.size(), i -> Magnitudes.reaches(all.magnitudes()[i], coverage.lowerEdge())),
                "too small");
        double magnitude = whole.returnPeriods()
                .get(Math.max(0, whole.returnPeriods().size() - 2))
                .magnitude();
        List<MethodRates> rows = new ArrayList<>(List.of(MethodRates.of(method(), whole, magnitude)));
        for (String other : Lists.where(COMPARED, name -> !name.equals(method()))) {
            DeclusterSettings rule =
                    RecurrenceSettings.DEFAULTS.withMethod(other).declustering();
            Events kept = rule == null
                    ? large.events()
                    : LocalClusters.of(large, rule).mainshocks();
            rows.add(MethodRates.of(other, ZoneRates.of(WHOLE, inZones(kept), coverage, null), magnitude));
        }
        return rows;
    }
}
