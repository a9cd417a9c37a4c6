package org.aftershock.api;

import java.util.List;
import java.util.Objects;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Method;
import org.aftershock.contract.Names;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Records;
import org.aftershock.job.Job;
import org.aftershock.job.Methods;
import org.aftershock.job.Settings;
import org.aftershock.selection.Selection;
import org.aftershock.selection.gardnerknopoff.GardnerKnopoff;
import org.aftershock.selection.misd.Misd;
import org.aftershock.selection.nearestneighbor.NearestNeighbor;
import org.aftershock.selection.reasenberg.Reasenberg;
import org.aftershock.selection.thinning.ZaliapinBenZion;

/**
 * The rule that forms the clusters.
 *
 * @param seed of the random rules, and of the Poisson tests
 */
public record DeclusterSettings(Selection rule, long seed) {
    /**
     * A declustered catalog must lose its foreshocks too, so Gardner and Knopoff's window reaches both ways. A run, which stacks
     * the aftershocks of every mainshock, keeps the rule's own default of no foreshock window.
     */
    private static final Selection BOTH_WAYS = Records.with(GardnerKnopoff.DEFAULTS, "foreshockShare", 1.0);

    private static final List<Method<Selection>> METHODS = List.of(
            GardnerKnopoff.METHOD, Reasenberg.METHOD, NearestNeighbor.METHOD, ZaliapinBenZion.METHOD, Misd.METHOD);

    public static final DeclusterSettings DEFAULTS = new DeclusterSettings(BOTH_WAYS, Job.CommonKeys.DEFAULTS.seed());

    /** One of gardner-knopoff, reasenberg, nearest-neighbor, zaliapin-ben-zion and misd, with its default keys. */
    public DeclusterSettings withMethod(String name) {
        Method<Selection> method = Methods.named(METHODS, name)
                .orElseThrow(() -> Problem.NO_SUCH_METHOD.refusal(name, Names.suggest(name, Methods.names(METHODS))));
        return new DeclusterSettings(
                method.equals(GardnerKnopoff.METHOD)
                        ? BOTH_WAYS
                        : Objects.requireNonNull(Records.defaults(method.settings())),
                seed);
    }

    /** One of the method's own keys, written as in a job: {@code withKey("window", "gruenthal")}. */
    public DeclusterSettings withKey(String key, String value) {
        return new DeclusterSettings(Settings.change(rule, "selections." + method(), key, value), seed);
    }

    public DeclusterSettings withSeed(long other) {
        return new DeclusterSettings(rule, other);
    }

    public String method() {
        return Lists.first(METHODS, method -> method.settings().isInstance(rule))
                .orElseThrow()
                .name();
    }
}
