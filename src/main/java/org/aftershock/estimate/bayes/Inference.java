package org.aftershock.estimate.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.contract.Notes;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.table.EstimateKey;
import org.aftershock.numeric.Measured;
import org.apache.commons.math3.distribution.GammaDistribution;

/** The posteriors of one stack or sequence as rows: for all its lags, and for an early and a late window. */
public final class Inference {
    public static final String MODEL = OmoriLaw.OMORI_UTSU.label();

    private static final String POISSON =
            "the posterior assumes a Poisson process, and is too narrow if aftershocks cluster";

    /** Under this many aftershocks the intervals hold the truth in less than 90% of simulated sequences. */
    private static final int PRIOR_MATTERS = 100;

    private static final String FEW = "with under " + PRIOR_MATTERS
            + " aftershocks the flat prior pulls c and p up, and intervals may cover under 90%";

    private static final String PINNED =
            "no result: the posterior is pinned at the edge of its prior, estimators.bayesian.prior.";

    private final EstimateKey key;
    private final Prior prior;
    private final List<Record> rows = new ArrayList<>();

    private Inference(EstimateKey key, Prior prior) {
        this.key = key;
        this.prior = prior;
    }

    public static List<Record> rows(EstimateKey key, Lags lags, Prior prior, double splitDays) {
        Inference inference = new Inference(key, prior);
        inference.infer("whole", lags).ifPresent(posterior -> inference.resolve(lags, posterior));
        inference.compare(lags, splitDays);
        return inference.rows;
    }

    private void compare(Lags lags, double splitDays) {
        Measured overlap = Measured.NONE;
        String note = "the split at " + TableValues.plain(splitDays) + " days is outside the range of the fit";
        if (splitDays > lags.startDays() && splitDays < lags.endDays()) {
            List<Posterior.GridCell> early =
                    region(infer("early", lags.between(lags.startDays(), Math.nextDown(splitDays))));
            List<Posterior.GridCell> late = region(infer("late", lags.between(splitDays, lags.endDays())));
            note = "a window has too few aftershocks";
            if (!early.isEmpty() && !late.isEmpty()) {
                boolean shared = early.stream().anyMatch(cell -> late.stream().anyMatch(cell::overlaps));
                overlap = Measured.bare(shared ? 1 : 0);
                note = "the 95% regions of the early and the late window "
                        + (shared ? "overlap: one law may serve both" : "are apart: one law does not serve both");
            }
        }
        rows.add(key.estimate(MODEL, "windows_overlap", overlap, window(lags), note));
    }

    private static List<Posterior.GridCell> region(Optional<Posterior> posterior) {
        return posterior.stream()
                .flatMap(found -> found.cells().stream())
                .filter(Posterior.GridCell::inRegion)
                .toList();
    }

    /** An early window may well be flat, but the p of the whole is withheld if nothing decays. */
    private Optional<Posterior> infer(String window, Lags lags) {
        boolean whole = window.equals("whole");
        String model = whole ? MODEL : MODEL + "-" + window;
        productivity(window, model, lags);
        try {
            NoEstimate.unlessEnough(lags);
            if (whole) {
                LawFit.of(OmoriLaw.OMORI_UTSU, false, lags).requireDecay();
            }
        } catch (NoEstimate none) {
            Stream.of("c", "p")
                    .forEach(parameter ->
                            rows.add(key.estimate(model, parameter, Measured.NONE, window(lags), none.reason())));
            return Optional.empty();
        }
        Posterior posterior = new Posterior(lags, prior);
        // An early window cannot bound p, nor a late one c, so only the whole is withheld.
        Optional<String> pinned = whole ? posterior.pinningKey(prior) : Optional.empty();
        String note = pinned.isPresent()
                ? Notes.join(PINNED + pinned.get(), posterior.warning(prior))
                : Notes.join(posterior.warning(prior), lags.count() < PRIOR_MATTERS ? FEW : null, POISSON);
        for (String parameter : List.of("c", "p")) {
            Marginal marginal = parameter.equals("c") ? posterior.c() : posterior.p();
            Measured found = pinned.isPresent() ? Measured.NONE : marginal.summary();
            rows.add(key.estimate(model, parameter, found, window(lags), note));
            IntStream.range(0, Posterior.CELLS)
                    .forEach(i -> point(window, parameter, marginal.centre(i), marginal.density(i)));
        }
        posterior
                .cells()
                .forEach(cell -> rows.add(new PosteriorCell(
                        key.selection(),
                        key.binLow(),
                        key.estimator(),
                        window,
                        cell.cLow(),
                        cell.cHigh(),
                        cell.pLow(),
                        cell.pHigh(),
                        cell.probability(),
                        cell.density(),
                        cell.inRegion())));
        return Optional.of(posterior);
    }

    /** Eq. 22: Λ has a gamma posterior of mean n + ½ under Jeffreys' prior, and n + 1 under a flat one. */
    private void productivity(String window, String model, Lags lags) {
        double shape = lags.count() + (prior.productivity() == Prior.Productivity.JEFFREYS ? 0.5 : 1);
        GammaDistribution gamma = new GammaDistribution(null, shape, 1);
        rows.add(key.estimate(
                model,
                "Lambda",
                new Measured(
                        gamma.inverseCumulativeProbability(0.5),
                        Math.sqrt(shape),
                        gamma.inverseCumulativeProbability(0.025),
                        gamma.inverseCumulativeProbability(0.975)),
                window(lags),
                POISSON));
        for (double value : Posterior.even(
                gamma.inverseCumulativeProbability(0.001), gamma.inverseCumulativeProbability(0.999), 40)) {
            point(window, "Lambda", value, gamma.density(value));
        }
    }

    private void point(String window, String parameter, double value, double density) {
        rows.add(new MarginalPoint(key.selection(), key.binLow(), key.estimator(), window, parameter, value, density));
    }

    private void resolve(Lags lags, Posterior posterior) {
        Resolution resolution =
                new Resolution(posterior.c().quantile(0.5), posterior.p().quantile(0.5), lags);
        double[] errors = resolution.errors();
        double root = Math.sqrt(lags.count());
        rows.add(key.estimate(MODEL, "expected_relative_c_error", Measured.bare(errors[0] / root), window(lags), null));
        rows.add(key.estimate(MODEL, "expected_p_error", Measured.bare(errors[1] / root), window(lags), null));
        rows.addAll(resolution.maps(key));
    }

    private static LagWindow window(Lags lags) {
        return new LagWindow(lags.startDays(), lags.endDays(), null);
    }
}
