package org.aftershock.estimate.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.law.DecayLaw;
import org.aftershock.estimate.law.Laws;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.sample.MagnitudeGap;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.estimate.table.EstimateKey;
import org.aftershock.numeric.Vectors;

/** The comparison of decay laws on one mainshock's aftershocks alone, as in Lolli and Gasperini's (2006) Table 1. */
public final class SingleSequence {
    /** So fine that few steps hold two lags, yet a sequence of millions stays cheap. */
    private static final int STEPS_PER_DECADE = 200;

    private final long key;
    private final String id;
    private final double magnitude;
    private final double followUpDays;
    private final double count;
    private final List<Shock> shocks = new ArrayList<>();

    private record Shock(double lagDays, double magnitude, double weight) {}

    /**
     * Which sequences are fitted, and over what.
     *
     * @param deepest aftershocks count down to this far under the mainshock's magnitude
     */
    public record Rules(double fewest, double deepest, double endDays, boolean endAtLast) {}

    private SingleSequence(long key, String id, double magnitude, double followUpDays, double count) {
        this.key = key;
        this.id = id;
        this.magnitude = magnitude;
        this.followUpDays = followUpDays;
        this.count = count;
    }

    /** The mainshocks with enough aftershocks to be worth reading, largest first. */
    public static List<SingleSequence> candidates(Stack stack, Rules rules) {
        List<SingleSequence> found = new ArrayList<>();
        stack.forEachMainshock((key, id, magnitude, days, count) -> {
            if (days > 0 && count >= rules.fewest - 1e-6) {
                found.add(new SingleSequence(key, id.get(), magnitude, days, Math.rint(count * 1e3)));
            }
        });
        found.sort(Comparator.<SingleSequence>comparingDouble(sequence -> -sequence.count)
                .thenComparing(sequence -> sequence.id));
        return found;
    }

    /** Reads the aftershocks of these sequences in one pass. */
    public static void read(Stack stack, List<SingleSequence> sequences, Rules rules) {
        Map<Long, SingleSequence> byKey =
                sequences.stream().collect(Collectors.toMap(sequence -> sequence.key, sequence -> sequence));
        if (byKey.isEmpty()) {
            return;
        }
        MagnitudeGap kept = MagnitudeGap.upTo(rules.deepest);
        stack.forEachAftershock((key, mainshockMagnitude, lagDays, magnitude, weight) -> {
            SingleSequence sequence = byKey.get(key);
            if (sequence != null && lagDays <= rules.endDays && kept.holds(mainshockMagnitude - magnitude)) {
                sequence.shocks.add(new Shock(lagDays, magnitude, weight));
            }
        });
        sequences.forEach(sequence ->
                sequence.shocks.sort(Comparator.comparingDouble(Shock::lagDays).thenComparingDouble(Shock::weight)));
    }

    /** From the first aftershock within the gap on. */
    private Lags lags(MagnitudeGap gap, Rules rules) {
        List<Shock> kept = Lists.where(shocks, shock -> gap.holds(magnitude - shock.magnitude));
        double[] days = Vectors.of(kept, Shock::lagDays);
        double end = rules.endAtLast && days.length > 0 ? days[days.length - 1] : Math.min(followUpDays, rules.endDays);
        return Lags.exact(days, Vectors.of(kept, Shock::weight), days.length > 0 ? days[0] : end, end);
    }

    /** No rows if too few of its aftershocks are large enough. */
    public List<Record> rows(EstimateKey estimateKey, Rules rules, boolean sweeps) {
        Lags lags = lags(MagnitudeGap.ANY, rules);
        double fitted = Math.rint(lags.count() * 1e3) / 1e3;
        if (fitted < rules.fewest) {
            return List.of();
        }
        LawComparison comparison = new LawComparison(lags.binned(STEPS_PER_DECADE), 1e-6);
        List<Record> rows = new ArrayList<>(comparison.scores(estimateKey, id, SweepStep.NONE));
        for (DecayLaw law : Laws.ALL) {
            comparison
                    .estimates(estimateKey, law, null)
                    .forEach(row -> rows.add(new SequenceEstimate(
                            estimateKey.selection(),
                            estimateKey.binLow(),
                            estimateKey.estimator(),
                            id,
                            magnitude,
                            fitted,
                            lags.startDays(),
                            lags.endDays(),
                            row.model(),
                            row.parameter(),
                            row.value(),
                            row.stdError(),
                            row.note())));
        }
        if (sweeps) {
            rows.addAll(Sweeps.scores(
                    estimateKey,
                    id,
                    lags,
                    rules.deepest,
                    Lists.map(Sweeps.gaps(rules.deepest), gap -> lags(gap, rules))));
        }
        return rows;
    }
}
