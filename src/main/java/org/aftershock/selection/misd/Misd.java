package org.aftershock.selection.misd;

import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.stacking.FamilyRule;
import org.aftershock.selection.Selection;

/**
 * Model-independent stochastic declustering (Marsan and Lengliné 2008). The rate at an event is the background plus,
 * over earlier events i of magnitude m_i at lag Δt and distance r, λt(m_i, Δt) · λr(m_i, r). Both kernels are piecewise
 * constant, zero beyond their last edge, and found by expectation-maximisation. Parents are then drawn in proportion to
 * each term: bare stacks hold direct children, dressed stacks all descendants.
 */
public record Misd(
        @Key("Ascending lower edges of the triggers' magnitude bins; by default every half unit")
        List<Double> magnitudeEdges,

        @Key("Ascending upper edges of the time bins, days") List<Double> timeEdgesDays,
        @Key("Ascending outer edges of the rings, km") List<Double> ringEdgesKm,

        @Key("Standard deviation of the Gaussian that smooths the background, km")
        double smoothingKm,

        @Key("Share of the background spread evenly over the catalog's area")
        double uniformShare,

        @Key("Stop when an iteration changes the log-likelihood per event by less")
        double tolerance,

        @Key("Stop after this many iterations at the latest")
        int maxIterations,

        @Key("How many times each event's parent is drawn") int draws)
        implements Selection {
    public static final Method<Selection> METHOD = Method.<Selection>of(
                    "misd",
                    Misd.class,
                    "the model-independent stochastic declustering of Marsan and Lengliné (2008)",
                    new Citation(
                            "Marsan, D. and Lengliné, O. (2008). Extending earthquakes' reach through cascading. Science 319, 1076–1079."))
            .writing(List.of(Kernels.KernelRow.class, DrawRow.class, DrawRow.BackgroundRow.class));

    public static final Misd DEFAULTS = new Misd(
            List.of(),
            IntStream.rangeClosed(-4, 6)
                    .mapToObj(k -> Magnitudes.rounded(Math.pow(10, k / 2.0)))
                    .toList(),
            List.of(5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0),
            50,
            0.01,
            1e-6,
            500,
            10);

    public Misd {
        requireAscending("magnitude_edges", magnitudeEdges, Double.NEGATIVE_INFINITY);
        requireAscending("time_edges_days", timeEdgesDays, 0);
        requireAscending("ring_edges_km", ringEdgesKm, 0);
        Require.that(!timeEdgesDays.isEmpty(), "time_edges_days", "needs an edge");
        Require.that(!ringEdgesKm.isEmpty(), "ring_edges_km", "needs an edge");
        Require.within("ring_edges_km", ringEdgesKm.get(ringEdgesKm.size() - 1), 0, 20_000);
        Require.within("smoothing_km", smoothingKm, 0.5, 1000);
        Require.within("uniform_share", uniformShare, 1e-6, 1);
        Require.positive("tolerance", tolerance);
        Require.atLeast("max_iterations", maxIterations, 1);
        Require.within("draws", draws, 1, 1000);
    }

    @Override
    public List<String> outputs(String name) {
        return List.of(name + "-bare", name + "-dressed");
    }

    @Override
    public MisdLinks link(DistributedCatalog catalog, String name, long end, long seed) {
        return MisdLinker.link(catalog, name, this, end, seed);
    }

    @Override
    public FamilyRule family(int output) {
        return new FamilyRule(
                magnitude -> longestLagDays(), draws, /* allGenerations= */ output == 1, /* onlyIndependent= */ false);
    }

    @Override
    public boolean isRandom() {
        return true;
    }

    public double longestLagDays() {
        return timeEdgesDays.get(timeEdgesDays.size() - 1);
    }

    private static void requireAscending(String key, List<Double> edges, double floor) {
        Require.that(edges.size() <= 40, key, "may have at most 40 edges");
        for (int i = 0; i < edges.size(); i++) {
            Require.that(
                    edges.get(i) > (i == 0 ? floor : edges.get(i - 1)),
                    key,
                    floor == 0 ? "must be positive and ascend" : "must ascend");
        }
    }

    @Override
    public Clusters clusters() {
        return Clusters.TREES;
    }
}
