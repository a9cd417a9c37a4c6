package org.aftershock.report;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Prose;
import org.aftershock.partition.linking.ClusterBlock;
import org.aftershock.selection.clusters.DeclusteringEffect;
import org.aftershock.selection.clusters.PoissonTests;

/** The sentences on a declustering, for the page and the terminal. */
public final class DeclusterText {
    private DeclusterText() {}

    public static String counts(String method, List<String> remarks, List<ClusterBlock.Membership> roles) {
        int singles = Collections.frequency(roles, ClusterBlock.Membership.SINGLE);
        int mainshocks = Collections.frequency(roles, ClusterBlock.Membership.MAINSHOCK);
        return Prose.format(
                "%s keeps %,d of %,d events%s: %,d singles and %,d mainshocks, which have %,d foreshocks and %,d aftershocks.",
                method,
                singles + mainshocks,
                roles.size(),
                remarks.stream().map(remark -> " (" + remark + ")").collect(Collectors.joining()),
                singles,
                mainshocks,
                Collections.frequency(roles, ClusterBlock.Membership.FORESHOCK),
                Collections.frequency(roles, ClusterBlock.Membership.AFTERSHOCK));
    }

    public static String testsTitle(DeclusteringEffect effect) {
        return Prose.format(
                "Poisson tests of the %,d remaining events of M %s and up, from %.10s to %.10s",
                effect.after().size(), effect.minMagnitude(), Time.instant(effect.start()), Time.instant(effect.end()));
    }

    public static String pValue(PoissonTests.Outcome test) {
        return test.pValue() < 0.001 ? "< 0.001" : Prose.format("%.3f", test.pValue());
    }

    public static String conclusion(DeclusteringEffect effect) {
        if (effect.tests().isEmpty()) {
            return "Too few events remain to test whether they are Poissonian.";
        }
        return effect.rejectsPoisson()
                ? "What remains is not a Poisson process of constant rate. It may hold swarms, long sequences or changes of the network."
                : "The tests do not reject a Poisson process of constant rate, at a joint level of 5%.";
    }

    public static String b(DeclusteringEffect effect) {
        return effect.bBefore()
                .flatMap(before -> effect.bAfter()
                        .map(after -> Prose.format(
                                "b is %.3f ± %.3f before and %.3f ± %.3f after. Keeping each cluster's largest event lowers b by itself.",
                                before.b(), before.stdError(), after.b(), after.stdError())))
                .orElse("");
    }
}
