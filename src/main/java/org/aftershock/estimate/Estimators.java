package org.aftershock.estimate;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aftershock.estimate.bayes.Divergence;
import org.aftershock.estimate.bayes.MarginalPoint;
import org.aftershock.estimate.bayes.PosteriorCell;
import org.aftershock.estimate.bayes.WindowResolution;
import org.aftershock.estimate.comparison.LawCurve;
import org.aftershock.estimate.comparison.LawScore;
import org.aftershock.estimate.comparison.LawWins;
import org.aftershock.estimate.comparison.SequenceEstimate;
import org.aftershock.estimate.scales.Coefficient;
import org.aftershock.estimate.scales.MotherPoint;
import org.aftershock.estimate.selfsimilar.AftershockB;
import org.aftershock.estimate.selfsimilar.CellEstimate;
import org.aftershock.estimate.selfsimilar.ConditionalRate;
import org.aftershock.estimate.selfsimilar.Departure;
import org.aftershock.estimate.selfsimilar.EarlyMagnitudes;
import org.aftershock.estimate.selfsimilar.IntegratedRate;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Rate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.estimate.table.Sensitivity;
import org.aftershock.estimate.verdict.Surrogate;
import org.aftershock.estimate.verdict.Verdict;

/** Every estimator by its name in a job, and every table that they write. */
public final class Estimators {
    public static final Map<String, Class<? extends Estimator>> ALL = all();

    public static final List<Class<? extends Record>> TABLES = List.of(
            Estimate.class,
            Scaling.class,
            Rate.class,
            Sensitivity.class,
            Surrogate.class,
            Verdict.class,
            Coefficient.class,
            MotherPoint.class,
            LawScore.class,
            LawCurve.class,
            LawWins.class,
            SequenceEstimate.class,
            PosteriorCell.class,
            MarginalPoint.class,
            Divergence.class,
            WindowResolution.class,
            CellEstimate.class,
            ConditionalRate.class,
            IntegratedRate.class,
            Departure.class,
            AftershockB.class,
            EarlyMagnitudes.class);

    private Estimators() {}

    private static Map<String, Class<? extends Estimator>> all() {
        Map<String, Class<? extends Estimator>> all = new LinkedHashMap<>();
        all.put("omori", Omori.class);
        all.put("power-law", PowerLaw.class);
        all.put("binned", Binned.class);
        all.put("scaling-function", ScalingFunction.class);
        all.put("model-comparison", ModelComparison.class);
        all.put("bayesian", Bayesian.class);
        all.put("self-similar", SelfSimilar.class);
        return Collections.unmodifiableMap(all);
    }
}
