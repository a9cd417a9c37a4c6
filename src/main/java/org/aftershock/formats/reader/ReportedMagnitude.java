package org.aftershock.formats.reader;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aftershock.contract.Lists;

/** One of the magnitudes that a bulletin lists for an event. */
public record ReportedMagnitude(double value, String type, String author) {
    private static final Set<String> GLOBAL_CMT = Set.of("GCMT", "HRVD");

    /**
     * A moment magnitude if there is one: Global CMT's, else that of the prime origin's author, else the median.
     * Without one, the first by that author, else the median of all. Single agencies can be units off.
     */
    public static Optional<ReportedMagnitude> preferred(List<ReportedMagnitude> all, String primeAuthor) {
        List<ReportedMagnitude> moments = Lists.where(all, one -> one.type.regionMatches(true, 0, "mw", 0, 2));
        List<ReportedMagnitude> pool = moments.isEmpty() ? all : moments;
        return Lists.first(moments, one -> GLOBAL_CMT.contains(one.author))
                .or(() -> Lists.first(pool, one -> one.author.equals(primeAuthor)))
                .or(() -> pool.stream()
                        .sorted(Comparator.comparingDouble(ReportedMagnitude::value))
                        .skip(pool.size() / 2)
                        .findFirst());
    }
}
