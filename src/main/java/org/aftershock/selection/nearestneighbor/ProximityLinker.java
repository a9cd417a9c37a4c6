package org.aftershock.selection.nearestneighbor;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MinDistance;
import org.aftershock.catalog.Rounding;
import org.aftershock.catalog.Sphere;
import org.aftershock.contract.Problem;
import org.aftershock.contract.UserError;
import org.aftershock.contract.Warning;
import org.aftershock.engine.Parts;
import org.aftershock.index.ParentMetric;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.Links;
import org.aftershock.partition.linking.ParentSearch;
import org.aftershock.selection.Linked;

/** Links each event to its nearest neighbor, and parts the triggered events from the background by a threshold. */
final class ProximityLinker {
    private static final double MANY = 0.02;

    /** Links, and how many of them join two events at one rounded place. */
    private record Rescaled(Links links, long coincident) implements Serializable {}

    private ProximityLinker() {}

    static Linked link(DistributedCatalog catalog, String name, NearestNeighbor rule) {
        Rounding rounding = catalog.events().aggregate((part, events) -> Rounding.of(events), Rounding::merge);
        MinDistance.ByYear least = rule.minDistanceKm().in(rounding);
        ParentMetric metric = rule.metric(least);
        if (metric.usesDepth() && catalog.extent().withoutDepth() > 0) {
            throw new UserError("selections." + name + ".distance is hypocentral, but "
                    + catalog.extent().withoutDepth()
                    + " events have no depth. Set it to epicentral, or give them depths.");
        }
        MinDistance.ByYear halfSteps = MinDistance.AUTO.in(rounding);
        Parts<Rescaled> rescaled = ParentSearch.run(catalog, metric, depthKm -> true)
                .map((slice, found) -> rescale(found, rule, least, halfSteps))
                .keep();
        Parts<Links> unjudged = rescaled.map((slice, own) -> own.links);
        ProximityCounts counts = rescaled.aggregate(
                (slice, own) -> ProximityCounts.of(
                        Objects.requireNonNull(own.links.rescaledTimes()),
                        Objects.requireNonNull(own.links.rescaledDistances()),
                        own.coincident),
                ProximityCounts::merge);
        Optional<ProximityMixture> mixture = counts.mixture();
        Double stated = rule.log10Threshold().value();
        OptionalDouble threshold = stated != null
                ? OptionalDouble.of(stated)
                : mixture.map(ProximityMixture::crossing).orElse(OptionalDouble.empty());
        List<Warning> notes = new ArrayList<>();
        if (threshold.isEmpty()) {
            notes.add(Problem.NO_PROXIMITY_THRESHOLD.warning(name));
        } else if (stated == null && !mixture.orElseThrow().hasTwoModes()) {
            notes.add(Problem.ONE_PROXIMITY_MODE.warning(name));
        }
        double under = threshold.orElse(Double.NEGATIVE_INFINITY);
        return new ProximityLinks(
                unjudged.map((slice, links) -> judge(links, under)),
                counts.rows(name, mixture.orElse(null)),
                threshold,
                notes,
                roundedPlaces(counts.coincident(), catalog.extent().events(), name, rule, halfSteps));
    }

    /** Says what rounding does, if it decides the distance to many parents. */
    private static List<Warning> roundedPlaces(
            long coincident, long events, String name, NearestNeighbor rule, MinDistance.ByYear halfSteps) {
        double halfStep = Arrays.stream(halfSteps.distancesKm()).max().orElse(0);
        Double stated = rule.minDistanceKm().km();
        if (coincident < MANY * events || (stated != null && stated >= halfStep)) {
            return List.of();
        }
        double percent = 100.0 * coincident / events;
        return List.of(
                stated == null
                        ? Problem.ROUNDED_PLACES.warning(percent, halfStep)
                        : Problem.FALSE_LINKS.warning(percent, name));
    }

    private static Rescaled rescale(
            ParentSearch.Found found, NearestNeighbor rule, MinDistance.ByYear least, MinDistance.ByYear halfSteps) {
        boolean withDepth = rule.distance() == NearestNeighbor.Distance.HYPOCENTRAL;
        long coincident = 0;
        Events events = found.events();
        Events parents = found.parents();
        double[] times = new double[events.size()];
        double[] distances = new double[events.size()];
        for (int i = 0; i < times.length; i++) {
            int parent = found.parentRows()[i];
            if (parent < 0) {
                times[i] = Double.NaN;
                distances[i] = Double.NaN;
                continue;
            }
            double km = Sphere.hypocentralKm(
                    events.distanceKm(i, parents, parent),
                    withDepth ? events.depthsKm()[i] - parents.depthsKm()[parent] : 0);
            times[i] =
                    rule.log10RescaledTime(events.times()[i] - parents.times()[parent], parents.magnitudes()[parent]);
            distances[i] =
                    rule.log10RescaledDistance(Math.max(least.km(events.times()[i]), km), parents.magnitudes()[parent]);
            coincident += km == 0 && halfSteps.km(events.times()[i]) > 0.001 ? 1 : 0;
        }
        return new Rescaled(
                new Links(
                        events, Links.idsOf(found.parentRows(), parents), new boolean[times.length], times, distances),
                coincident);
    }

    private static Links judge(Links links, double threshold) {
        double[] times = Objects.requireNonNull(links.rescaledTimes());
        double[] distances = Objects.requireNonNull(links.rescaledDistances());
        boolean[] triggered = new boolean[times.length];
        for (int i = 0; i < triggered.length; i++) {
            triggered[i] = times[i] + distances[i] < threshold;
        }
        return new Links(links.events(), links.parentIds(), triggered, times, distances);
    }
}
