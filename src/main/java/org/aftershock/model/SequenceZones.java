package org.aftershock.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.law.DetectionGap;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.law.Rupture;

/**
 * The zones of a catalog's large events, in which aftershocks are counted and set against a model. A count hardly depends on the
 * shape of the distance kernel, whose misfit is what lowers a fitted α (Hainzl, Christophersen and Enescu 2008).
 */
final class SequenceZones {
    /** A zone holds all but this share of its event's direct aftershocks, and is at least two ruptures long. */
    private static final double SHARE_BEYOND = 0.25;

    /** It reaches as far up and down as sideways, but at least this far, since depths are often assumed. */
    private static final double LEAST_HEIGHT_KM = 35;

    private static final int BACKGROUND_POINTS = 4000;

    /** A gap is followed in steps that each halve the lag. */
    private static final int GAP_STEPS = 16;

    /** Only the gaps of the largest events in a window are allowed for. */
    private static final int MOST_GAPS = 4;

    private final RegionalEtas model;
    private final Events events;
    private final double[] places;
    private final List<BackgroundDensity.Origin> background;

    /**
     * What a zone recorded in a window, and how much of each event's aftershocks it could have recorded.
     *
     * @param background the expected number of background events
     * @param sources the rows of the events that can trigger in it, ascending
     * @param exposures for each source, the share of its aftershocks that fall in the zone and window, and are large enough to be
     *     recorded
     */
    record Count(int observed, double background, int[] sources, double[] exposures) {
        /** The aftershocks expected of some of the sources, given the productivity of each row. */
        double triggered(double[] productivities, IntPredicate rows) {
            double sum = 0;
            for (int k = 0; k < sources.length; k++) {
                sum += rows.test(sources[k]) ? exposures[k] * productivities[sources[k]] : 0;
            }
            return sum;
        }
    }

    /** A span of time in which events count from an excess up. */
    private record Step(long after, long until, double leastExcess) {}

    /** The events are in time order. */
    SequenceZones(RegionalEtas model, Events events) {
        this.model = model;
        this.events = events;
        places = events.places();
        SplittableRandom random = new SplittableRandom(0);
        background = Stream.generate(() -> model.fit.background().drawWithin(model.region, random))
                .limit(BACKGROUND_POINTS)
                .toList();
    }

    /** Tells whether a row lies in the zone of an event. */
    IntPredicate zoneOf(int centre) {
        double radiusKm = radiusKm(centre);
        double reach = Sphere.chordSquared(radiusKm);
        return row -> squaredKm(centre, row) <= reach && isLevel(centre, events.depthsKm()[row], radiusKm);
    }

    /** The count in an event's zone after one time and up to another. */
    Count count(int centre, long after, long until) {
        double radiusKm = radiusKm(centre);
        IntPredicate inside = zoneOf(centre);
        int[] sources = Rows.where(
                rowsUntil(until),
                row -> inside.test(row)
                        || (events.magnitudes()[row] > events.magnitudes()[centre]
                                && isLevel(centre, events.depthsKm()[row], radiusKm)));
        double[] exposures = new double[sources.length];
        int observed = 0;
        double days = 0;
        for (Step step : steps(centre, after, until)) {
            double recorded = GutenbergRichter.shareAbove(model.fit.b(), step.leastExcess);
            days += recorded * Time.days(step.until - step.after);
            for (int k = 0; k < sources.length && events.times()[sources[k]] <= step.until; k++) {
                long time = events.times()[sources[k]];
                if (time > step.after
                        && inside.test(sources[k])
                        && Magnitudes.reaches(excess(sources[k]), step.leastExcess)) {
                    observed++;
                }
                exposures[k] +=
                        recorded * model.lags.shareBetween(Time.days(step.after - time), Time.days(step.until - time));
            }
        }
        for (int k = 0; k < sources.length; k++) {
            exposures[k] *= shareInZone(centre, sources[k], radiusKm);
        }
        return new Count(observed, days * backgroundPerDay(centre, radiusKm), sources, exposures);
    }

    /** Approximate: a source within the zone counts as lying at its centre, and the kernel of one outside as even over it. */
    private double shareInZone(int centre, int source, double radiusKm) {
        SpaceKernel kernel = model.space(excess(source));
        double squaredKm = squaredKm(centre, source);
        double within = 1 - kernel.shareBeyond(radiusKm * radiusKm);
        return squaredKm <= radiusKm * radiusKm
                ? within
                : Math.min(within, kernel.density(squaredKm) * Math.PI * radiusKm * radiusKm);
    }

    private double backgroundPerDay(int centre, double radiusKm) {
        UnitVector place = UnitVector.at(events.latitudes()[centre], events.longitudes()[centre]);
        double cosine = Math.cos(radiusKm / Sphere.RADIUS_KM);
        return model.fit.perDay()
                * background.stream()
                        .filter(point ->
                                point.place().dot(place) >= cosine && isLevel(centre, point.depthKm(), radiusKm))
                        .count()
                / background.size();
    }

    /** Cuts a window into steps, each with the highest threshold that a gap sets in it. */
    private List<Step> steps(int centre, long after, long until) {
        double reach = Sphere.chordSquared(DetectionGap.RADIUS_KM);
        int[] hiding = IntStream.range(rowsUntil(after - longestGap()), rowsUntil(until - 1))
                .filter(row -> events.times()[row] + gapLength(row) > after && squaredKm(centre, row) <= reach)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -events.magnitudes()[row]))
                .limit(MOST_GAPS)
                .mapToInt(row -> row)
                .toArray();
        TreeSet<Long> edges = new TreeSet<>(List.of(after, until));
        for (int row : hiding) {
            edges.add(events.times()[row]);
            IntStream.range(0, GAP_STEPS).forEach(k -> edges.add(events.times()[row] + (gapLength(row) >> k)));
        }
        List<Step> steps = new ArrayList<>();
        long from = after;
        for (long to : edges.subSet(after, false, until, true)) {
            double least = 0;
            for (int row : hiding) {
                long lag = from - events.times()[row];
                if (lag >= 0 && lag < gapLength(row)) {
                    least = Math.max(least, model.gap.threshold(excess(row), Time.days(lag)));
                }
            }
            double grain = model.fit.magnitudeStep();
            steps.add(new Step(from, to, grain > 0 ? grain * Math.ceil(least / grain) : least));
            from = to;
        }
        return steps;
    }

    private long gapLength(int row) {
        return Time.micros(model.gap.lengthDays(excess(row)));
    }

    /** That of an M 10, or ten years. */
    private long longestGap() {
        return Time.micros(Math.min(TimeKernel.HORIZON_DAYS, model.gap.lengthDays(10 - model.fit.minMagnitude())));
    }

    private double radiusKm(int centre) {
        return Math.min(
                DetectionGap.RADIUS_KM,
                Math.max(
                        Rupture.sequenceRadiusKm(events.magnitudes()[centre]),
                        model.space(excess(centre)).distanceKm(SHARE_BEYOND)));
    }

    /** An unknown depth is level with any. */
    private boolean isLevel(int centre, double depthKm, double radiusKm) {
        return !(Math.abs(depthKm - events.depthsKm()[centre]) > Math.max(LEAST_HEIGHT_KM, radiusKm));
    }

    private double squaredKm(int row, int other) {
        return Sphere.chordSquared(places, 3 * row, places, 3 * other);
    }

    private double excess(int row) {
        return events.magnitudes()[row] - model.fit.minMagnitude();
    }

    private int rowsUntil(long time) {
        return Rows.firstAtLeast(events.times(), time + 1);
    }
}
