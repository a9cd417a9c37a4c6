package org.aftershock.partition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;

/** Every rule written straight from its definition: all pairs, one thread, no index, and its own geometry. */
public final class PlainRules {
    static final double YEAR = 365.25;

    private PlainRules() {}

    public record Quake(String id, long time, double latitude, double longitude, double depth, double magnitude) {
        public double km(Quake other) {
            double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
            double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
            return 2
                    * 6371
                    * Math.asin(Math.sqrt(north * north
                            + Math.cos(Math.toRadians(latitude))
                                    * Math.cos(Math.toRadians(other.latitude))
                                    * east
                                    * east));
        }

        double daysAfter(Quake earlier) {
            return (time - earlier.time) / 86_400e6;
        }

        boolean follows(Quake earlier, double days, double km) {
            return time > earlier.time && daysAfter(earlier) <= days && km(earlier) <= km;
        }
    }

    /** Parents by id, follow-up by mainshock, and "mainshock>aftershock" rows in order. */
    public record Answer(Map<String, String> parents, Map<String, Double> followUps, List<String> rows) {
        Answer() {
            this(new TreeMap<>(), new TreeMap<>(), new ArrayList<>());
        }

        void add(Quake mainshock, double followUpDays, Collection<Quake> aftershocks) {
            followUps.put(mainshock.id, followUpDays);
            aftershocks.forEach(aftershock -> rows.add(mainshock.id + ">" + aftershock.id));
        }
    }

    /** The completeness by time, who may head a sequence besides, and the end of observation. */
    record Setting(ToDoubleFunction<Quake> completeness, Predicate<Quake> inArea, long end) {
        boolean admits(Quake quake) {
            return counts(quake, quake) && inArea.test(quake);
        }

        boolean counts(Quake mainshock, Quake quake) {
            return quake.magnitude >= completeness.applyAsDouble(mainshock) - 1e-9;
        }

        double left(Quake quake) {
            return (end - quake.time) / 86_400e6;
        }
    }

    public static List<Quake> quakes(Events events) {
        return IntStream.range(0, events.size())
                .mapToObj(i -> new Quake(
                        events.ids().get(i),
                        events.times()[i],
                        events.latitudes()[i],
                        events.longitudes()[i],
                        events.depthsKm()[i],
                        events.magnitudes()[i]))
                .sorted(Comparator.comparingLong(Quake::time).thenComparing(Quake::id))
                .toList();
    }

    public static double log10Proximity(Quake parent, Quake child, double b, double dimension, boolean deep) {
        double km = Math.hypot(parent.km(child), deep ? parent.depth - child.depth : 0);
        return Math.log10(child.daysAfter(parent) / YEAR * Math.pow(Math.max(km, 0.001), dimension))
                - b * parent.magnitude;
    }

    /** Of equally near parents, which rounding may set 1e-12 apart, the earliest. */
    public static Quake nearest(List<Quake> quakes, Quake child, double b, double dimension, boolean deep) {
        Quake best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Quake parent : quakes) {
            if (parent.time >= child.time) {
                break;
            }
            double proximity = log10Proximity(parent, child, b, dimension, deep);
            if (proximity < least - 1e-12) {
                least = proximity;
                best = parent;
            }
        }
        return best;
    }

    static Answer nearestNeighbor(
            List<Quake> quakes, Setting setting, double b, double dimension, boolean deep, double threshold) {
        Answer answer = new Answer();
        quakes.stream().filter(setting::admits).forEach(quake -> answer.add(quake, setting.left(quake), List.of()));
        for (Quake child : quakes) {
            Quake parent = nearest(quakes, child, b, dimension, deep);
            if (parent != null) {
                answer.parents.put(child.id, parent.id);
                if (log10Proximity(parent, child, b, dimension, deep) < threshold
                        && setting.admits(parent)
                        && setting.counts(parent, child)) {
                    answer.rows.add(parent.id + ">" + child.id);
                }
            }
        }
        return answer;
    }

    static Answer ouillonSornette(List<Quake> quakes, Setting setting) {
        ToDoubleFunction<Quake> radius = quake -> Math.max(5, 2 * Math.pow(10, -2.44 + 0.59 * quake.magnitude));
        Answer answer = new Answer();
        for (Quake mainshock : independent(
                quakes,
                answer,
                (earlier, later) -> earlier.magnitude > later.magnitude + 1e-9
                        && later.follows(earlier, YEAR, radius.applyAsDouble(earlier)))) {
            addWindow(answer, quakes, setting, mainshock, radius.applyAsDouble(mainshock));
        }
        return answer;
    }

    static Answer helmstetter2003(List<Quake> quakes, Setting setting) {
        Answer answer = new Answer();
        independent(
                        quakes,
                        answer,
                        (earlier, later) ->
                                earlier.magnitude > later.magnitude + 1e-9 && later.follows(earlier, YEAR, 50))
                .forEach(mainshock -> addWindow(answer, quakes, setting, mainshock, length(mainshock)));
        return answer;
    }

    static Answer hainzlMarsan(List<Quake> quakes, Setting setting, double days, double difference) {
        BiPredicate<Quake, Quake> overlaps =
                (earlier, later) -> later.time > earlier.time && later.km(earlier) < length(earlier) + length(later);
        Answer answer = new Answer();
        List<Quake> mainshocks = independent(
                quakes,
                answer,
                (earlier, later) -> earlier.magnitude >= later.magnitude - difference - 1e-9
                        && later.daysAfter(earlier) <= days
                        && overlaps.test(earlier, later));
        for (Quake mainshock : mainshocks.stream().filter(setting::admits).toList()) {
            long until = mainshocks.stream()
                    .filter(next -> overlaps.test(mainshock, next))
                    .mapToLong(next -> next.time - 1)
                    .min()
                    .orElse(setting.end);
            answer.add(
                    mainshock,
                    (until - mainshock.time) / 86_400e6,
                    quakes.stream()
                            .filter(quake -> quake.time <= until
                                    && quake.follows(mainshock, 1e9, length(mainshock))
                                    && setting.counts(mainshock, quake))
                            .toList());
        }
        return answer;
    }

    static Answer helmstetter2005(List<Quake> quakes, Setting setting, double days, double maxDays) {
        Answer answer = new Answer();
        for (Quake mainshock : independent(
                quakes,
                answer,
                (earlier, later) -> earlier.magnitude >= later.magnitude - 1 - 1e-9
                        && later.follows(earlier, days, length(earlier)))) {
            List<Quake> chain = new ArrayList<>(List.of(mainshock));
            for (Quake quake : quakes) {
                if (quake.daysAfter(mainshock) <= maxDays
                        && setting.counts(mainshock, quake)
                        && chain.stream().anyMatch(member -> quake.follows(member, days, length(member)))) {
                    chain.add(quake);
                }
            }
            if (setting.admits(mainshock)) {
                answer.add(
                        mainshock,
                        Math.min(
                                Math.min(maxDays, setting.left(mainshock)),
                                chain.get(chain.size() - 1).daysAfter(mainshock) + days),
                        chain.subList(1, chain.size()));
            }
        }
        return answer;
    }

    static Answer lolliGasperini(List<Quake> all, Setting setting, int leastCount) {
        List<Quake> quakes = all.stream().filter(quake -> quake.depth < 40).toList();
        ToDoubleFunction<Quake> radius = quake -> Math.pow(10, 0.1238 * quake.magnitude + 0.983);
        Answer answer = new Answer();
        for (Quake mainshock : independent(
                quakes,
                answer,
                (earlier, later) -> earlier.magnitude > later.magnitude + 1e-9
                        && later.follows(earlier, YEAR, radius.applyAsDouble(earlier)))) {
            List<Quake> members = quakes.stream()
                    .filter(quake -> quake.follows(mainshock, YEAR, radius.applyAsDouble(mainshock))
                            && setting.counts(mainshock, quake)
                            && quake.magnitude >= mainshock.magnitude - 3.5 - 1e-9)
                    .toList();
            if (setting.admits(mainshock) && mainshock.magnitude >= 5 && members.size() >= leastCount) {
                boolean complex =
                        members.stream().anyMatch(quake -> quake.magnitude > mainshock.magnitude - 0.6 + 1e-9);
                answer.add(
                        mainshock,
                        complex ? 0 : Math.min(YEAR, setting.left(mainshock)),
                        complex ? List.of() : members);
            }
        }
        return answer;
    }

    static Answer gardnerKnopoff(
            List<Quake> quakes, Setting setting, DoubleUnaryOperator km, DoubleUnaryOperator days, double share) {
        Answer answer = new Answer();
        Set<Quake> unclaimed = new HashSet<>(quakes);
        for (Quake mainshock : quakes.stream()
                .sorted(Comparator.comparingDouble(quake -> -quake.magnitude))
                .toList()) {
            if (unclaimed.remove(mainshock)) {
                double window = days.applyAsDouble(mainshock.magnitude);
                List<Quake> claimed = unclaimed.stream()
                        .filter(quake -> quake.daysAfter(mainshock) >= -share * window
                                && quake.daysAfter(mainshock) <= window
                                && quake.km(mainshock) <= km.applyAsDouble(mainshock.magnitude))
                        .toList();
                claimed.forEach(quake -> {
                    unclaimed.remove(quake);
                    answer.parents.put(quake.id, mainshock.id);
                });
                if (setting.admits(mainshock)) {
                    answer.add(
                            mainshock,
                            Math.min(window, setting.left(mainshock)),
                            claimed.stream()
                                    .filter(quake -> quake.time > mainshock.time && setting.counts(mainshock, quake))
                                    .toList());
                }
            }
        }
        return answer;
    }

    private static double length(Quake quake) {
        return Math.max(10, 10 * Math.pow(10, 0.45 * (quake.magnitude - 6)));
    }

    private static void addWindow(Answer answer, List<Quake> quakes, Setting setting, Quake mainshock, double km) {
        if (setting.admits(mainshock)) {
            answer.add(
                    mainshock,
                    Math.min(YEAR, setting.left(mainshock)),
                    quakes.stream()
                            .filter(quake -> quake.follows(mainshock, YEAR, km) && setting.counts(mainshock, quake))
                            .toList());
        }
    }

    private static List<Quake> independent(List<Quake> quakes, Answer answer, BiPredicate<Quake, Quake> disqualifies) {
        for (Quake later : quakes) {
            quakes.stream()
                    .filter(earlier -> disqualifies.test(earlier, later))
                    .reduce((a, b) -> b.magnitude > a.magnitude ? b : a)
                    .ifPresent(parent -> answer.parents.put(later.id, parent.id));
        }
        return quakes.stream()
                .filter(quake -> !answer.parents.containsKey(quake.id))
                .toList();
    }
}
