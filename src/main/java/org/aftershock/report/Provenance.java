package org.aftershock.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aftershock.store.Manifest;

/**
 * The record of how a run was made, taken from its manifest for the report.
 *
 * @param job the resolved job, as plain maps, lists and values
 */
public record Provenance(String version, Map<String, Object> job, List<Manifest.Input> inputs, List<String> warnings) {
    /** The keys of one section of the job; none if the path leads to no section. */
    public Map<String, Object> section(String... path) {
        Object at = job;
        for (String key : path) {
            at = at instanceof Map<?, ?> map ? map.get(key) : null;
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        if (at instanceof Map<?, ?> map) {
            map.forEach((key, value) -> {
                if (value != null) {
                    keys.put(key.toString(), value);
                }
            });
        }
        return keys;
    }
}
