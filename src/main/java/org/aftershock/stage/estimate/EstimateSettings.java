package org.aftershock.stage.estimate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.analysis.Analysis;
import org.aftershock.job.Job;
import org.aftershock.stage.stack.StackSettings;

/**
 * All that estimates depend on, besides the stacks.
 *
 * @param stack how the stacks were made, which the null test repeats on its surrogates
 */
public record EstimateSettings(
        StackSettings stack,
        Map<String, Estimator> estimators,
        Map<String, List<String>> estimatorsBySelection,
        EstimateKeys keys,
        long seed) {
    public static EstimateSettings of(Job job) {
        return new EstimateSettings(
                StackSettings.of(job),
                job.estimators(),
                job.estimatorsBySelection(),
                job.keys(EstimateKeys.class),
                job.seed());
    }

    /** The analysis of one of a selection's outputs. */
    public Analysis analysis(Job.NamedSelection selection, String output) {
        Map<String, Estimator> chosen = new LinkedHashMap<>(estimators);
        chosen.keySet().retainAll(Objects.requireNonNull(estimatorsBySelection.get(selection.name())));
        return new Analysis(output, chosen, keys.bootstrap().resamples(), seed, keys.sensitivity());
    }
}
