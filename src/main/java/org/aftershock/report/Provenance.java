package org.aftershock.report;

import java.util.List;
import java.util.Map;
import org.aftershock.contract.Lists;
import org.aftershock.store.Manifest;

/**
 * The record of how a run was made, taken from its manifest for the report.
 *
 * @param jobJson the resolved job, to be shown as it is
 * @param selections in the job's order
 * @param resamples the bootstrap's; 0 if there was none
 */
public record Provenance(
        String version,
        String jobJson,
        List<Choice> selections,
        List<Choice> estimators,
        int resamples,
        List<Manifest.Input> inputs,
        List<String> warnings) {

    /**
     * A selection or an estimator as the job chose it.
     *
     * @param settings those of its keys that hold one number, word or flag
     */
    public record Choice(String name, String method, Map<String, Object> settings) {}

    public Choice estimator(String name) {
        return Lists.first(estimators, choice -> choice.name.equals(name)).orElse(new Choice(name, name, Map.of()));
    }
}
