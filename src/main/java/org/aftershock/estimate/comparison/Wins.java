package org.aftershock.estimate.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.aftershock.contract.Lists;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.law.DecayLaw;
import org.aftershock.estimate.law.Laws;
import org.aftershock.estimate.law.OmoriLaw;

/**
 * Counts the sequences in which each decay law scores best, as in Lolli and Gasperini's (2006) Figs. 2–8, with the
 * means of their Figs. 9 and 10.
 */
public final class Wins {
    private static final List<Contest> CONTESTS = List.of(
            new Contest("all", law -> true),
            new Contest("omori-type", law -> law instanceof OmoriLaw),
            new Contest("need-for-c", law -> law == OmoriLaw.OMORI_UTSU || law == OmoriLaw.POWER_LAW),
            new Contest("alternatives", law -> law == OmoriLaw.OMORI_UTSU || !(law instanceof OmoriLaw)));

    private record Contest(String name, Predicate<DecayLaw> enters) {}

    private Wins() {}

    /** The scores are those of one selection and estimator. */
    public static List<LawWins> count(List<LawScore> scores) {
        Map<SweepStep, List<LawScore>> bySteps = scores.stream()
                .filter(score -> score.mainshockId() != null && score.logLikelihood() != null)
                .collect(Collectors.groupingBy(
                        score -> new SweepStep(score.sweep(), score.sweepValue()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<LawWins> rows = new ArrayList<>();
        for (List<LawScore> step : bySteps.values()) {
            for (Contest contest : CONTESTS) {
                for (Criterion criterion : Criterion.values()) {
                    rows.addAll(count(step, contest, criterion));
                }
            }
        }
        return rows;
    }

    private static List<LawWins> count(List<LawScore> step, Contest contest, Criterion criterion) {
        List<String> models =
                Laws.ALL.stream().filter(contest.enters).map(DecayLaw::label).toList();
        Comparator<LawScore> byCriterion = Comparator.comparingDouble(score -> TableValues.orNaN(criterion.in(score)));
        Map<String, LawScore> winners = new HashMap<>();
        for (LawScore score : step) {
            if (models.contains(score.model()) && criterion.in(score) != null) {
                winners.merge(String.valueOf(score.mainshockId()), score, BinaryOperator.minBy(byCriterion));
            }
        }
        LawScore any = step.get(0);
        return Lists.map(models, model -> {
            List<LawScore> own = Lists.where(step, score -> score.model().equals(model));
            return new LawWins(
                    any.selection(),
                    any.estimator(),
                    any.sweep(),
                    any.sweepValue(),
                    contest.name,
                    criterion.name().toLowerCase(Locale.ROOT),
                    model,
                    Lists.count(winners.values(), winner -> winner.model().equals(model)),
                    winners.size(),
                    TableValues.finite(mean(own, score -> TableValues.orNaN(score.p()))),
                    TableValues.finite(Math.exp(mean(own, score -> Math.log(TableValues.orNaN(score.c()))))));
        });
    }

    private static double mean(List<LawScore> scores, ToDoubleFunction<LawScore> value) {
        return scores.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
