package org.aftershock.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aftershock.store.Manifest;

/**
 * The record of how a run was made, taken from its manifest for the report.
 *
 * @param job the resolved job, as plain maps, lists and values
 */
public record Provenance(String version, Map<String, Object> job, List<Manifest.Input> inputs, List<String> warnings) {
    /**
     * A selection or an estimator as the job chose it.
     *
     * @param settings those of its keys that hold one number, word or flag
     */
    public record Choice(String name, String method, Map<String, Object> settings) {}

    /** In the job's order. */
    public List<Choice> selections() {
        return section(job, "selections").keySet().stream()
                .map(name -> choice("selections", name.toString()))
                .toList();
    }

    public Choice estimator(String name) {
        return choice("estimators", name);
    }

    /** The bootstrap's; 0 if there was none. */
    public int resamples() {
        return section(job, "bootstrap").get("resamples") instanceof Number count ? count.intValue() : 0;
    }

    private Choice choice(String kind, String name) {
        Map<String, Object> settings = new LinkedHashMap<>();
        section(section(job, kind), name).forEach((key, value) -> {
            if (!(value == null || value instanceof List || value instanceof Map)) {
                settings.put(key.toString(), value);
            }
        });
        return new Choice(name, Objects.toString(settings.remove("method"), name), settings);
    }

    private static Map<?, ?> section(Map<?, ?> parent, String key) {
        return parent.get(key) instanceof Map<?, ?> section ? section : Map.of();
    }
}
