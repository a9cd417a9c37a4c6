package org.aftershock.job;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aftershock.contract.Key;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.Estimator;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.selection.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a run's rows. {@link JobFile} makes one from a file and flags.
 *
 * @param sections the keys at the top of the job, as the records that declare them
 * @param estimatorsBySelection the names of the estimators that run on each selection's stacks
 */
public record Job(
        List<Record> sections,
        List<NamedSelection> selections,
        Map<String, Estimator> estimators,
        Map<String, List<String>> estimatorsBySelection) {
    /** A selection under the job's name for it. */
    public record NamedSelection(String name, String method, Selection rule) implements Serializable {
        public List<String> outputs() {
            return rule.outputs(name);
        }
    }

    /** The keys that belong to no one stage. */
    public record CommonKeys(
            @Key("What to read") CatalogSettings catalog,
            @Key("What update fetches and keeps") UpdateSettings update,
            @Key("Seeds every random draw") long seed) {
        public static final CommonKeys DEFAULTS = new CommonKeys(CatalogSettings.DEFAULTS, UpdateSettings.DEFAULTS, 1);
    }

    /** The values of the keys that one record declares. */
    public <R extends Record> R keys(Class<R> type) {
        return sections.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    public CatalogSettings catalog() {
        return keys(CommonKeys.class).catalog;
    }

    public UpdateSettings update() {
        return keys(CommonKeys.class).update;
    }

    public long seed() {
        return keys(CommonKeys.class).seed;
    }

    public Job withFiles(List<String> files) {
        return withCatalog(catalog().withFiles(files));
    }

    public Job withCatalog(CatalogSettings catalog) {
        Record changed = new CommonKeys(catalog, update(), seed());
        return new Job(
                Lists.map(sections, section -> section instanceof CommonKeys ? changed : section),
                selections,
                estimators,
                estimatorsBySelection);
    }

    /** The job with every default filled in, as plain values that read back as the same job. */
    public Map<String, Object> resolved() {
        Map<String, Object> resolved = new LinkedHashMap<>();
        sections.forEach(section -> Settings.keys(section).forEach((key, value) -> {
            if (value != null) {
                resolved.put(key, value);
            }
        }));
        Map<String, Object> named = new LinkedHashMap<>();
        for (NamedSelection selection : selections) {
            Map<String, @Nullable Object> keys = new LinkedHashMap<>();
            keys.put("method", selection.method);
            keys.putAll(Settings.keys(selection.rule));
            keys.put("estimators", estimatorsBySelection.get(selection.name));
            named.put(selection.name, keys);
        }
        resolved.put("selections", named);
        resolved.put("estimators", Objects.requireNonNull(Settings.plain(estimators)));
        return resolved;
    }
}
