package org.aftershock.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.aftershock.catalog.Cases;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MergeRules;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Names;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.jspecify.annotations.Nullable;

/** The small tables and the warnings of a merge. */
record MergeFindings(
        List<String> names,
        List<SourceSurvey> sources,
        NavigableMap<Integer, SurePairs> sure,
        Map<Integer, Agreement> agreements,
        Conversion conversion,
        MergeTally tally) {
    /** A source that shares less of its records, or of the smallest other source's, shares next to nothing. */
    private static final double LEAST_SHARED = 0.01;

    /** An offset of magnitude from this size on moves a rate by a quarter. */
    private static final double NOTABLE_OFFSET = 0.1;

    private static final double NOTABLE_DOUBTS = 0.01;

    List<Record> rows() {
        List<Record> rows = new ArrayList<>();
        for (int k = 0; k < sources.size(); k++) {
            SourceSurvey source = sources.get(k);
            boolean empty = source.records() == 0;
            rows.add(new MergeRows.SourceRow(
                    k + 1L,
                    names.get(k),
                    empty ? null : Time.instant(source.first()),
                    empty ? null : Time.instant(source.last()),
                    source.records(),
                    tally.matched()[k],
                    tally.kept()[k]));
        }
        tally.pairs().forEach((key, matched) -> {
            SurePairs pairs = sure.getOrDefault(key, SurePairs.NONE);
            Agreement.Law law =
                    agreements.getOrDefault(key, Agreement.UNLEARNED).overall();
            DoubleFunction<@Nullable Double> learned = value -> pairs.areTelling() ? value : null;
            rows.add(new MergeRows.OffsetRow(
                    first(key),
                    second(key),
                    matched,
                    pairs.count(),
                    learned.apply(law.centre().seconds()),
                    learned.apply(law.seconds()),
                    learned.apply(law.centre().northKm()),
                    learned.apply(law.centre().eastKm()),
                    learned.apply(law.km()),
                    learned.apply(law.centre().magnitude()),
                    learned.apply(law.magnitude())));
            pairs.sample().stream()
                    .limit(MergeRows.PairRow.MOST)
                    .forEach(pair -> rows.add(new MergeRows.PairRow(
                            first(key),
                            second(key),
                            pair.magnitude(),
                            orNull(pair.scale()),
                            Magnitudes.rounded(pair.secondMagnitude()),
                            orNull(pair.secondScale()),
                            pair.offset().seconds(),
                            pair.offset().northKm(),
                            pair.offset().eastKm())));
        });
        boolean regression = conversion.how() == MergeRules.Scale.REGRESSION;
        conversion.fitted().entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Conversion.Scale.ORDER))
                .forEach(fitted -> rows.add(row(
                        fitted.getKey(),
                        conversion.target(),
                        MergeRules.Scale.REGRESSION,
                        fitted.getValue(),
                        regression)));
        tally.fates().keySet().stream()
                .map(MergeTally.Outcome::scale)
                .distinct()
                .sorted(Conversion.Scale.ORDER)
                .filter(scale -> !regression)
                .forEach(scale -> conversion
                        .relations(scale)
                        .forEach(piece -> rows.add(row(scale, "mw", conversion.how(), piece, true))));
        rows.addAll(tally.doubts());
        return rows;
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        IntStream.range(0, sources.size()).forEach(k -> ofSource(k).ifPresent(warnings::add));
        tally.pairs().forEach((key, matched) -> {
            double offset = agreements
                    .getOrDefault(key, Agreement.UNLEARNED)
                    .overall()
                    .centre()
                    .magnitude();
            long asGiven = tally.kept()[SurePairs.secondSource(key)];
            if (!sure.getOrDefault(key, SurePairs.NONE).areTelling()) {
                warnings.add(Problem.USUAL_TOLERANCES.warning(first(key), second(key), matched));
            } else if (!conversion.isAsked()
                    && SurePairs.firstSource(key) == 0
                    && Magnitudes.reaches(Math.abs(offset), NOTABLE_OFFSET)
                    && asGiven > 0) {
                warnings.add(Problem.SCALES_DIFFER.warning(
                        second(key), first(key), offset, asGiven, Names.of(MergeRules.Scale.REGRESSION)));
            }
        });
        long merged = sources.stream().mapToLong(SourceSurvey::records).sum()
                - Arrays.stream(tally.kept()).sum();
        if ((double) tally.doubtful() > NOTABLE_DOUBTS * (double) merged) {
            warnings.add(Problem.DOUBTFUL_PAIRS.warning(
                    tally.doubtful(),
                    merged,
                    tally.doubts().get(0).recordId(),
                    tally.doubts().get(0).otherId()));
        }
        tally.fates().entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparing(MergeTally.Outcome::scale, Conversion.Scale.ORDER)))
                .forEach(fate -> ofFate(fate.getKey(), fate.getValue()).ifPresent(warnings::add));
        return warnings;
    }

    private Optional<Warning> ofSource(int number) {
        SourceSurvey source = sources.get(number);
        for (int earlier = 0; earlier < number; earlier++) {
            if (source.isCopyOf(sources.get(earlier))) {
                return Optional.of(Problem.SOURCE_IS_A_COPY.warning(names.get(number), names.get(earlier)));
            }
        }
        OptionalLong smallest = IntStream.range(0, sources.size())
                .filter(k -> k != number && source.overlaps(sources.get(k)))
                .mapToLong(k -> sources.get(k).records())
                .min();
        if (smallest.isEmpty()) {
            return Optional.of(Problem.SOURCE_APART_IN_TIME.warning(names.get(number)));
        }
        long matched = tally.matched()[number];
        boolean told = sure.entrySet().stream()
                .anyMatch(pairs -> pairs.getValue().areTelling()
                        && (SurePairs.firstSource(pairs.getKey()) == number
                                || SurePairs.secondSource(pairs.getKey()) == number));
        return told || (double) matched > LEAST_SHARED * (double) Math.min(source.records(), smallest.getAsLong())
                ? Optional.empty()
                : Optional.of(Problem.SOURCE_SHARES_NOTHING.warning(names.get(number), matched, source.records()));
    }

    private Optional<Warning> ofFate(MergeTally.Outcome outcome, Cases cases) {
        boolean regression = conversion.how() == MergeRules.Scale.REGRESSION;
        String scale = outcome.scale().inWords(names);
        List<Relation> pieces = conversion.relations(outcome.scale());
        return switch (outcome.fate()) {
            case ON_SCALE -> Optional.empty();
            case CONVERTED ->
                pieces.stream()
                        .filter(line -> regression && line.isWeak())
                        .findFirst()
                        .map(line -> Problem.WEAK_RELATION.warning(cases.count(), scale, line.slope(), line.scatter()));
            case OUTSIDE_RANGE ->
                Optional.of(Problem.OUTSIDE_RELATION.warning(
                        cases.count(),
                        scale,
                        pieces.get(0).low(),
                        pieces.get(pieces.size() - 1).high(),
                        cases.magnitude(),
                        cases.id(),
                        !regression
                                ? "left as given"
                                : pieces.get(0).isWeak()
                                        ? "moved by the offset at its nearer end"
                                        : "converted by carrying the line on"));
            case NO_RELATION ->
                Optional.of(Problem.NO_RELATION.warning(
                        cases.count(),
                        scale,
                        regression
                                ? "no " + Relation.FEWEST_PAIRS + " sure matches with " + names.get(0)
                                        + " give a clear line for them"
                                : "the relation is for mb and Ms alone"));
        };
    }

    private MergeRows.RelationRow row(
            Conversion.Scale scale, String target, MergeRules.Scale method, Relation line, boolean applied) {
        return new MergeRows.RelationRow(
                names.get(scale.source()),
                orNull(scale.name()),
                orNull(target),
                Names.of(method),
                line.slope(),
                line.intercept(),
                line.low(),
                line.high(),
                line.scatter(),
                line.pairs(),
                applied);
    }

    private String first(int key) {
        return names.get(SurePairs.firstSource(key));
    }

    private String second(int key) {
        return names.get(SurePairs.secondSource(key));
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
