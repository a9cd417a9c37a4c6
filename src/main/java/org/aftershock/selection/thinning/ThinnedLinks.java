package org.aftershock.selection.thinning;

import java.io.Serializable;
import java.util.List;
import java.util.SplittableRandom;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MinDistance;
import org.aftershock.catalog.Rounding;
import org.aftershock.contract.Prose;
import org.aftershock.contract.UserError;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.index.ParentMetric;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.Links;
import org.aftershock.partition.linking.ParentSearch;
import org.aftershock.selection.Linked;
import org.aftershock.selection.nearestneighbor.NearestNeighbor;

/**
 * One random draw of the thinning.
 *
 * @param expectedBackground the sum of the events' probabilities of being background
 * @param pool the number of events that were shuffled
 */
public record ThinnedLinks(Parts<Links> links, double expectedBackground, int pool) implements Linked {
    private static final double FIXED_POINT = 0x1p30;
    private static final int BYTES_PER_POOLED_EVENT = 250;

    /** The sum is in fixed point. */
    private record Drawn(Links links, long probabilities) implements Serializable {}

    static ThinnedLinks of(DistributedCatalog catalog, String name, ZaliapinBenZion rule, long seed) {
        NearestNeighbor proximity = new NearestNeighbor(
                rule.w(),
                rule.fractalDimension(),
                NearestNeighbor.Distance.EPICENTRAL,
                new NearestNeighbor.Threshold(null),
                rule.minDistanceKm());
        MinDistance.ByYear least = rule.minDistanceKm()
                .in(catalog.events().aggregate((part, events) -> Rounding.of(events), Rounding::merge));
        ParentMetric elsewhere = proximity.metricElsewhere(least);
        Parts<ParentSearch.Found> nearest = ParentSearch.run(catalog, proximity.metric(least), depthKm -> true)
                .keep();
        Parts<Events> pooled =
                nearest.map((slice, found) -> found.events().where(i -> found.scores()[i] > rule.log10Eta0()));
        long size = pooled.aggregate((slice, events) -> (long) events.size(), Long::sum);
        if (size * BYTES_PER_POOLED_EVENT > catalog.engine().taskBytes()) {
            throw new UserError(Prose.format(
                    "selections.%s must hold %,d events in every task, which needs %,d MB each. Raise catalog.min_magnitude, cut a region, or give more memory.",
                    name, size, (size * BYTES_PER_POOLED_EVENT) >> 20));
        }
        Engine.Shared<ShuffledPool> pool = catalog.engine()
                .share(new ShuffledPool(
                        Events.concat(pooled.collect()),
                        catalog.extent().first(),
                        catalog.extent().last(),
                        rule.w() != 0,
                        seed));
        Parts<Drawn> drawn = nearest.map((slice, found) -> draw(
                        found,
                        pool.get().meanLog10Proximities(found.events(), elsewhere, rule.shuffles()),
                        rule.alpha0(),
                        seed))
                .keep();
        return new ThinnedLinks(
                drawn.map((slice, own) -> own.links),
                drawn.aggregate((slice, own) -> own.probabilities, Long::sum) / FIXED_POINT,
                (int) size);
    }

    @Override
    public List<String> remarks() {
        return List.of(Prose.format("in one random draw; %,.0f background events are expected", expectedBackground));
    }

    private static Drawn draw(ParentSearch.Found found, double[] shuffled, double alpha0, long seed) {
        Events events = found.events();
        boolean[] triggered = new boolean[events.size()];
        long sum = 0;
        for (int i = 0; i < triggered.length; i++) {
            double probability = found.parentRows()[i] < 0 || Double.isNaN(shuffled[i])
                    ? 1
                    : Math.min(1, Math.pow(10, found.scores()[i] - shuffled[i] + alpha0));
            triggered[i] = new SplittableRandom(events.ids().hash(i) + seed).nextDouble() >= probability;
            sum += Math.round(FIXED_POINT * probability);
        }
        return new Drawn(
                new Links(events, Links.idsOf(found.parentRows(), found.parents()), triggered, null, null), sum);
    }
}
