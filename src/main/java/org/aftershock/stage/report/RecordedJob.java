package org.aftershock.stage.report;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aftershock.contract.Lists;
import org.aftershock.report.Provenance;
import org.aftershock.report.Provenance.Choice;
import org.aftershock.store.Manifest;
import org.jspecify.annotations.Nullable;

/** Reads the job in a manifest. It is not bound to settings, since another release may have had other methods and keys. */
final class RecordedJob {
    private RecordedJob() {}

    static Provenance provenance(Manifest run) throws IOException {
        Map<String, Object> job = run.job();
        return new Provenance(
                run.programVersion(),
                Manifest.json(job),
                choices(job.get("selections")),
                choices(job.get("estimators")),
                keys(job.get("bootstrap")).get("resamples") instanceof Number count ? count.intValue() : 0,
                run.inputs(),
                run.warnings());
    }

    private static List<Choice> choices(@Nullable Object section) {
        return Lists.map(
                keys(section).entrySet(), named -> choice(named.getKey().toString(), named.getValue()));
    }

    private static Choice choice(String name, @Nullable Object section) {
        Map<String, Object> settings = new LinkedHashMap<>();
        keys(section).forEach((key, value) -> {
            if (!(value == null || value instanceof List || value instanceof Map)) {
                settings.put(key.toString(), value);
            }
        });
        return new Choice(name, Objects.toString(settings.remove("method"), name), settings);
    }

    private static Map<?, ?> keys(@Nullable Object section) {
        return section instanceof Map<?, ?> keys ? keys : Map.of();
    }
}
