package org.aftershock.merge;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MergeRules;
import org.aftershock.numeric.Vectors;

/**
 * Brings magnitudes to one scale. A published relation leads to Mw. Regression leads to the first source's Mw, or if it has too few
 * to its commonest scale, and has a line for each scale of each source.
 *
 * @param target the scale that results
 * @param fitted found whether or not they are asked for, since the report shows them
 */
record Conversion(MergeRules.Scale how, String target, Map<Scale, Relation> fitted) implements Serializable {
    private static final String MOMENT = "mw";

    /** One source's magnitudes of one kind, as {@link Magnitudes#scaleOf} names it. */
    record Scale(int source, String name) implements Serializable {
        static final Comparator<Scale> ORDER =
                Comparator.comparingInt(Scale::source).thenComparing(Scale::name);

        static Scale of(SourceRecords records, int row) {
            return new Scale(
                    records.sources()[row],
                    Magnitudes.scaleOf(records.magnitudeTypes().get(row)));
        }

        String inWords(List<String> sources) {
            return (name.isEmpty() ? "no stated type" : "the type " + name) + " in " + sources.get(source);
        }
    }

    /** What can become of a magnitude. */
    enum Fate {
        ON_SCALE,
        CONVERTED,
        OUTSIDE_RANGE,
        NO_RELATION
    }

    /** A magnitude after conversion. */
    record Converted(double magnitude, boolean changed, Fate fate) {}

    static Conversion of(MergeRules.Scale how, NavigableMap<Integer, SurePairs> sure) {
        Map<String, Integer> ofFirst = new TreeMap<>();
        Map<Integer, SurePairs> withFirst = new TreeMap<>(sure.headMap(SurePairs.key(1, 0)));
        withFirst.values().removeIf(pairs -> !pairs.areTelling());
        withFirst
                .values()
                .forEach(pairs -> pairs.sample().forEach(pair -> ofFirst.merge(pair.scale(), 1, Integer::sum)));
        String target = ofFirst.getOrDefault(MOMENT, 0) >= Relation.FEWEST_PAIRS
                ? MOMENT
                : ofFirst.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse("");
        Map<Scale, List<double[]>> points = new HashMap<>();
        withFirst.forEach((key, pairs) -> pairs.sample().forEach(pair -> {
            if (pair.scale().equals(target)) {
                points.computeIfAbsent(
                                new Scale(SurePairs.secondSource(key), pair.secondScale()), first -> new ArrayList<>())
                        .add(new double[] {pair.secondMagnitude(), pair.magnitude()});
            } else if (pair.secondScale().equals(target)) {
                points.computeIfAbsent(new Scale(0, pair.scale()), first -> new ArrayList<>())
                        .add(new double[] {pair.magnitude(), pair.secondMagnitude()});
            }
        }));
        Map<Scale, Relation> fitted = new HashMap<>();
        points.forEach((scale, own) -> Relation.fitted(
                        Vectors.of(own, point -> point[0]), Vectors.of(own, point -> point[1]))
                .ifPresent(line -> fitted.put(scale, line)));
        return new Conversion(how, target, fitted);
    }

    boolean isAsked() {
        return how != MergeRules.Scale.AS_GIVEN;
    }

    /** The type of a converted magnitude. */
    String type() {
        return how != MergeRules.Scale.REGRESSION || target.equals(MOMENT) ? "Mw" : target;
    }

    /** The pieces that apply to a scale; none if it has no relation. */
    List<Relation> relations(Scale scale) {
        return how == MergeRules.Scale.REGRESSION
                ? Stream.ofNullable(fitted.get(scale)).toList()
                : Relation.published(how).getOrDefault(scale.name, List.of());
    }

    /** A fitted line is carried beyond its pairs, since the events that only one source has are mostly smaller. A published one is not. */
    Converted convert(SourceRecords records, int row) {
        Scale scale = Scale.of(records, row);
        double magnitude = records.events().magnitudes()[row];
        boolean regression = how == MergeRules.Scale.REGRESSION;
        if (!isAsked()
                || !records.hasMagnitude(row)
                || (regression ? scale.equals(new Scale(0, target)) : scale.name.equals(MOMENT))) {
            return new Converted(magnitude, false, Fate.ON_SCALE);
        }
        List<Relation> pieces = relations(scale);
        for (Relation piece : pieces) {
            if (piece.holds(magnitude)) {
                return new Converted(piece.at(magnitude), true, Fate.CONVERTED);
            }
        }
        if (pieces.isEmpty()) {
            return new Converted(magnitude, false, Fate.NO_RELATION);
        }
        return new Converted(
                regression ? pieces.get(0).carriedOn(magnitude) : magnitude, regression, Fate.OUTSIDE_RANGE);
    }
}
