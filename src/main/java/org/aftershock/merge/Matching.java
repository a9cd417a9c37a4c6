package org.aftershock.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.MergeRules;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.index.DisjointSets;
import org.jspecify.annotations.Nullable;

/**
 * Finds the records of one earthquake among some that are in order. The likeliest pairs are joined first, and no event takes two
 * records of one source. The result for a record depends only on those within {@link #REACH_MICROS} of it.
 */
final class Matching {
    private static final long HOUR = 3_600_000_000L;

    /** Enough to see a chain of an hour whole, or to see that it is longer, with the neighbours of its ends. */
    static final long REACH_MICROS = 3 * HOUR + ChanceDensity.REACH_MICROS;

    /** A pair is doubtful if its odds are within this factor of the least, or its density of a rival's. */
    private static final double DOUBT = 5;

    /** Two rows, of which the first has the higher priority. */
    record Link(int first, int second, double density, double odds) {}

    /** A pair that may be wrongly joined, or wrongly left apart. */
    record Doubt(Link link, boolean joined, String reason) {}

    private final SourceRecords records;
    private final DisjointSets events;

    /** For the least row of each event, its sources as bits. */
    private final long[] sourcesOf;

    private final List<Doubt> doubts = new ArrayList<>();

    /** The agreements are by {@link SurePairs#key}. */
    Matching(SourceRecords records, MergeRules rules, Map<Integer, Agreement> agreements) {
        this.records = records;
        events = new DisjointSets(records.size());
        sourcesOf = Arrays.stream(records.sources())
                .mapToLong(source -> 1L << source)
                .toArray();
        ChanceDensity chance = new ChanceDensity(records);
        List<Link> links = new ArrayList<>();
        Candidates.forEach(records, rules.limits(), 1, (i, j) -> {
            Agreement agreement = agreements.getOrDefault(
                    SurePairs.key(records.sources()[i], records.sources()[j]), Agreement.UNLEARNED);
            double density = agreement.density(records, i, j);
            double odds = agreement.odds(density, Math.max(chance.at(i), chance.at(j)));
            if (odds >= rules.minOdds() / DOUBT) {
                links.add(new Link(i, j, density, odds));
            }
        });
        join(withoutLongChains(links), rules.minOdds());
    }

    /** For each record, the row of the one that is preferred for its earthquake. */
    int[] preferred() {
        int[] best = Rows.where(records.size(), row -> true);
        for (int row = 0; row < best.length; row++) {
            int event = events.find(row);
            best[event] = records.outranks(row, best[event]) ? row : best[event];
        }
        return IntStream.range(0, best.length)
                .map(row -> best[events.find(row)])
                .toArray();
    }

    List<Doubt> doubts() {
        return doubts;
    }

    /** A chain that lasts over an hour, which no slice of time may see whole, is cut at every full hour. */
    private List<Link> withoutLongChains(List<Link> links) {
        long[] times = records.events().times();
        DisjointSets chains = new DisjointSets(times.length);
        links.forEach(link -> chains.unite(link.first, link.second));
        BitSet tooLong = new BitSet();
        for (int row = 0; row < times.length; row++) {
            if (times[row] - times[chains.find(row)] > HOUR) {
                tooLong.set(chains.find(row));
            }
        }
        return Lists.where(
                links,
                link -> !tooLong.get(chains.find(link.first))
                        || Math.floorDiv(times[link.first], HOUR) == Math.floorDiv(times[link.second], HOUR));
    }

    private void join(List<Link> links, double minOdds) {
        long[] keys = links.stream()
                .mapToLong(link -> -Double.doubleToLongBits(link.density))
                .toArray();
        List<Link> left = new ArrayList<>();
        @Nullable Link[] bestOf = new Link[records.size()];
        for (int k : Rows.sorted(keys, Integer::compare)) {
            Link link = links.get(k);
            if (link.odds >= minOdds && canJoin(link)) {
                long both = sourcesOf[events.find(link.first)] | sourcesOf[events.find(link.second)];
                sourcesOf[events.unite(link.first, link.second)] = both;
                bestOf[link.first] = Objects.requireNonNullElse(bestOf[link.first], link);
                bestOf[link.second] = Objects.requireNonNullElse(bestOf[link.second], link);
                if (link.odds < DOUBT * Math.max(1, minOdds)) {
                    doubts.add(new Doubt(link, true, "its odds are low"));
                }
            } else {
                left.add(link);
            }
        }
        Set<Link> doubted = doubts.stream().map(Doubt::link).collect(Collectors.toCollection(HashSet::new));
        for (Link link : left) {
            if (canJoin(link)) {
                doubts.add(new Doubt(link, false, "its odds are just too low"));
            } else if (events.find(link.first) != events.find(link.second)) {
                Stream.of(bestOf[link.first], bestOf[link.second])
                        .filter(Objects::nonNull)
                        .filter(taken ->
                                taken.density < DOUBT * link.density && sameSources(taken, link) && doubted.add(taken))
                        .forEach(taken -> doubts.add(new Doubt(taken, true, "another record fits nearly as well")));
            }
        }
    }

    private boolean canJoin(Link link) {
        return (sourcesOf[events.find(link.first)] & sourcesOf[events.find(link.second)]) == 0;
    }

    private boolean sameSources(Link one, Link other) {
        return records.sources()[one.first] == records.sources()[other.first]
                && records.sources()[one.second] == records.sources()[other.second];
    }
}
