package org.aftershock.python;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;
import org.aftershock.contract.UserError;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.job.Settings;
import org.jspecify.annotations.Nullable;

/** A call's keyword arguments. Each settings record takes its own, and any that is left is refused. */
final class Keywords {
    /** The keys of a job's catalog that not every call uses. */
    private static final Set<String> NOT_OF_READING = Set.of("files", "query", "completeness", "outages");

    private final String call;
    private final Map<String, @Nullable Object> left = new LinkedHashMap<>();
    private final List<String> known = new ArrayList<>();

    Keywords(String call, Map<?, ?> given) {
        this.call = call;
        given.forEach((key, value) -> left.put(key.toString(), value));
    }

    /** The keys that say how a catalog is read and cut, and some more of its section. */
    CatalogSettings catalog(String... more) {
        List<String> reading = Lists.where(Settings.names(CatalogSettings.class), key -> !NOT_OF_READING.contains(key));
        return take(CatalogSettings.DEFAULTS, Lists.concat(reading, List.of(more)));
    }

    <R> R take(R settings) {
        return take(settings, Settings.names(settings.getClass()));
    }

    <R> R take(R settings, List<String> keys) {
        Map<String, @Nullable Object> own = new LinkedHashMap<>(left);
        own.keySet().retainAll(keys);
        left.keySet().removeAll(keys);
        known.addAll(keys);
        return Settings.change(settings, call, own);
    }

    void requireAllTaken() {
        if (!left.isEmpty()) {
            String key = left.keySet().iterator().next();
            throw new UserError(call + " does not use `" + key + "`. " + Names.suggest(key, known));
        }
    }
}
