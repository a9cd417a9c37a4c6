package org.aftershock.selection.nearestneighbor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;
import org.aftershock.contract.UserError;
import org.aftershock.engine.Parts;
import org.aftershock.index.ParentMetric;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.Links;
import org.aftershock.partition.linking.ParentSearch;
import org.aftershock.selection.Linked;

/** Links each event to its nearest neighbor, and parts the triggered events from the background by a threshold. */
final class ProximityLinker {
    private ProximityLinker() {}

    static Linked link(DistributedCatalog catalog, String name, NearestNeighbor rule) {
        ParentMetric metric = rule.metric();
        if (metric.usesDepth() && catalog.extent().withoutDepth() > 0) {
            throw new UserError("selections." + name + ".distance is hypocentral, but "
                    + catalog.extent().withoutDepth()
                    + " events have no depth. Set it to epicentral, or give them depths.");
        }
        Parts<Links> unjudged = ParentSearch.run(catalog, metric, depthKm -> true)
                .map((slice, found) -> rescale(found, rule, metric.usesDepth()))
                .keep();
        ProximityCounts counts = unjudged.aggregate(
                (slice, links) -> ProximityCounts.of(
                        Objects.requireNonNull(links.rescaledTimes()),
                        Objects.requireNonNull(links.rescaledDistances())),
                ProximityCounts::merge);
        Optional<ProximityMixture> mixture = counts.mixture();
        Double stated = rule.log10Threshold().value();
        OptionalDouble threshold = stated != null
                ? OptionalDouble.of(stated)
                : mixture.map(ProximityMixture::crossing).orElse(OptionalDouble.empty());
        String remedy = ": set selections." + name + ".log10_threshold";
        List<String> notes = new ArrayList<>();
        if (threshold.isEmpty()) {
            notes.add("the proximities are too few or too alike to give a threshold, so no event counts as triggered"
                    + remedy);
        } else if (stated == null && !mixture.orElseThrow().hasTwoModes()) {
            notes.add("the proximities have one mode, so the automatic threshold is doubtful" + remedy);
        }
        double under = threshold.orElse(Double.NEGATIVE_INFINITY);
        return new ProximityLinks(
                unjudged.map((slice, links) -> judge(links, under)),
                counts.rows(name, mixture.orElse(null)),
                threshold,
                notes);
    }

    private static Links rescale(ParentSearch.Found found, NearestNeighbor rule, boolean withDepth) {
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
            distances[i] = rule.log10RescaledDistance(km, parents.magnitudes()[parent]);
        }
        return new Links(
                events.ids(), Links.idsOf(found.parentRows(), parents), new boolean[times.length], times, distances);
    }

    private static Links judge(Links links, double threshold) {
        double[] times = Objects.requireNonNull(links.rescaledTimes());
        double[] distances = Objects.requireNonNull(links.rescaledDistances());
        boolean[] triggered = new boolean[times.length];
        for (int i = 0; i < triggered.length; i++) {
            triggered[i] = times[i] + distances[i] < threshold;
        }
        return new Links(links.ids(), links.parentIds(), triggered, times, distances);
    }
}
