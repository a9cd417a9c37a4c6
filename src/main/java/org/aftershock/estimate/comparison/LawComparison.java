package org.aftershock.estimate.comparison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Notes;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.law.DecayLaw;
import org.aftershock.estimate.law.Laws;
import org.aftershock.estimate.law.Parameter;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.EstimateKey;
import org.aftershock.numeric.Measured;
import org.jspecify.annotations.Nullable;

/**
 * All decay laws fitted to one set of lags. The search for each law also starts from the fit of every special case of
 * it, so its likelihood is never the lower.
 */
public final class LawComparison {
    /** The search runs on this many steps to a decade, then on five times as many; only the last search reads the lags as given. */
    private static final int SEARCH_STEPS = 8;

    private static final int CURVE_POINTS_PER_DECADE = 6;

    private final Lags lags;
    private final Map<DecayLaw, LawFit> fits = new LinkedHashMap<>();
    private final Map<DecayLaw, String> reasons = new HashMap<>();

    public LawComparison(Lags lags) {
        this(lags, 1e-9);
    }

    /** The tolerance is in log-likelihood. */
    LawComparison(Lags lags, double tolerance) {
        this.lags = lags;
        Lags coarse = lags.binned(SEARCH_STEPS);
        Lags finer = lags.binned(5 * SEARCH_STEPS);
        for (DecayLaw law : Laws.ALL) {
            try {
                NoEstimate.unlessEnough(lags);
                List<double[]> starts = new ArrayList<>();
                law.nested()
                        .forEach(nested -> fit(nested.law())
                                .ifPresent(fit -> starts.add(nested.values().apply(fit.values()))));
                LawFit rough = LawFit.search(law, false, coarse, starts, 1e-3);
                starts.add((finer.days().length < lags.days().length / 2
                                ? LawFit.fromBest(law, finer, List.of(rough.values()), 1e-6)
                                : rough)
                        .values());
                fits.put(law, LawFit.fromBest(law, lags, starts, tolerance));
            } catch (NoEstimate none) {
                reasons.put(law, none.reason());
            }
        }
    }

    public Optional<LawFit> fit(DecayLaw law) {
        return Optional.ofNullable(fits.get(law));
    }

    /** Every parameter of a law with its Fisher error, and what follows from them. A law with no fit has nulls. */
    public List<Estimate> estimates(EstimateKey key, DecayLaw law, @Nullable String caution) {
        LagWindow window = new LagWindow(lags.startDays(), lags.endDays(), null);
        LawFit fit = fits.get(law);
        if (fit == null) {
            List<String> names = Lists.concat(List.of(law.amplitude()), Lists.map(law.parameters(), Parameter::name));
            return Lists.map(names, name -> key.estimate(law.label(), name, Measured.NONE, window, reasons.get(law)));
        }
        List<Estimate> rows = new ArrayList<>();
        String flag = flag(fit);
        fit.parameters().forEach((name, measured) -> {
            String own = measured.value() == 0
                    ? name + " rests on its bound of 0"
                    : flag == null && Double.isNaN(measured.stdError()) ? "the data do not constrain it" : null;
            rows.add(key.estimate(law.label(), name, measured, window, Notes.join(own, flag, caution)));
        });
        law.derived(fit.values())
                .forEach(
                        (name, value) -> rows.add(key.estimate(law.label(), name, Measured.bare(value), window, flag)));
        return rows;
    }

    private static @Nullable String flag(LawFit fit) {
        return Notes.join(fit.decays() ? null : "fits no better than a constant rate", fit.trouble());
    }

    public List<LawScore> scores(EstimateKey key) {
        return scores(key, null, SweepStep.NONE);
    }

    List<LawScore> scores(EstimateKey key, @Nullable String mainshockId, SweepStep step) {
        return Lists.map(Laws.ALL, law -> {
            Function<ToDoubleFunction<LawFit>, @Nullable Double> cell =
                    of -> TableValues.finite(fit(law).map(of::applyAsDouble).orElse(Double.NaN));
            return new LawScore(
                    key.selection(),
                    key.binLow(),
                    key.estimator(),
                    mainshockId,
                    step.sweep(),
                    step.value(),
                    Math.rint(lags.count() * 1e3) / 1e3,
                    law.label(),
                    cell.apply(LawFit::logLikelihood),
                    cell.apply(Criterion.AIC::of),
                    cell.apply(Criterion.AICC::of),
                    cell.apply(Criterion.SIC::of),
                    cell.apply(Criterion.BIC::of),
                    cell.apply(fit -> fit.value("p")),
                    cell.apply(fit -> fit.value("c")),
                    fit(law).map(LawComparison::flag).orElse(reasons.get(law)));
        });
    }

    public List<LawCurve> curves(EstimateKey key) {
        return fits.values().stream()
                .flatMap(fit -> LagGrid.logarithmic(lags.earliestDays(), lags.endDays(), CURVE_POINTS_PER_DECADE)
                        .edges()
                        .mapToObj(days -> new LawCurve(
                                key.selection(),
                                key.binLow(),
                                key.estimator(),
                                fit.law().label(),
                                days,
                                TableValues.finite(fit.rate(days)),
                                TableValues.finite(fit.shape().effectiveP(days)))))
                .toList();
    }
}
