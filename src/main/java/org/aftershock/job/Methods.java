package org.aftershock.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aftershock.contract.Method;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.bayes.BayesianEstimator;
import org.aftershock.estimate.binned.BinnedRateEstimator;
import org.aftershock.estimate.comparison.ModelComparisonEstimator;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.powerlaw.PowerLawEstimator;
import org.aftershock.estimate.scales.ScalingFunctionEstimator;
import org.aftershock.estimate.selfsimilar.SelfSimilarEstimator;
import org.aftershock.selection.Selection;
import org.aftershock.selection.gardnerknopoff.GardnerKnopoff;
import org.aftershock.selection.misd.Misd;
import org.aftershock.selection.nearestneighbor.NearestNeighbor;
import org.aftershock.selection.reasenberg.Reasenberg;
import org.aftershock.selection.thinning.ZaliapinBenZion;
import org.aftershock.selection.windows.HainzlMarsan;
import org.aftershock.selection.windows.Helmstetter2003;
import org.aftershock.selection.windows.Helmstetter2005;
import org.aftershock.selection.windows.LolliGasperini;
import org.aftershock.selection.windows.OuillonSornette;

/** The selections and estimators that a job can name. */
public record Methods(List<Method<Selection>> selections, List<Method<Estimator>> estimators) {
    public static final Methods BUILT_IN = new Methods(
            List.of(
                    OuillonSornette.METHOD,
                    NearestNeighbor.METHOD,
                    GardnerKnopoff.METHOD,
                    HainzlMarsan.METHOD,
                    Helmstetter2003.METHOD,
                    Helmstetter2005.METHOD,
                    LolliGasperini.METHOD,
                    Misd.METHOD,
                    Reasenberg.METHOD,
                    ZaliapinBenZion.METHOD),
            List.of(
                    OmoriUtsuEstimator.METHOD,
                    PowerLawEstimator.METHOD,
                    BinnedRateEstimator.METHOD,
                    ScalingFunctionEstimator.METHOD,
                    ModelComparisonEstimator.METHOD,
                    BayesianEstimator.METHOD,
                    SelfSimilarEstimator.METHOD));

    /** The selections of a job that names none. */
    static final List<String> DEFAULT_SELECTIONS = names(List.of(OuillonSornette.METHOD, NearestNeighbor.METHOD));

    /** The estimators that run on a selection when the job names none. The binned rate is for the window rules. */
    static List<String> suitedEstimators(Selection rule) {
        return names(
                rule.clusters() == Selection.Clusters.TREES
                        ? List.of(OmoriUtsuEstimator.METHOD, PowerLawEstimator.METHOD)
                        : List.of(OmoriUtsuEstimator.METHOD, PowerLawEstimator.METHOD, BinnedRateEstimator.METHOD));
    }

    public static List<String> names(List<? extends Method<?>> methods) {
        return methods.stream().map(Method::name).toList();
    }

    public static <T> Optional<Method<T>> named(List<Method<T>> methods, String name) {
        return methods.stream().filter(method -> method.name().equals(name)).findFirst();
    }

    /** The given tables, and then those of the methods. */
    public static List<Class<? extends Record>> tables(
            List<Class<? extends Record>> common, List<? extends Method<?>> methods) {
        return Stream.concat(common.stream(), methods.stream().flatMap(method -> method.tables().stream()))
                .distinct()
                .toList();
    }
}
