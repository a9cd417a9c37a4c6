package org.aftershock.sql;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.aftershock.contract.UserError;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.job.Settings;
import org.apache.spark.sql.connector.catalog.TableCatalog;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** The data source's options: {@code catalog} keys, as a job writes them or in Spark's manner, as in {@code timeZone}. */
final class SourceOptions {
    /** Keys that have no bearing on the rows of files. */
    private static final Set<String> NOT_OPTIONS =
            Set.of("files", "query", "completeness", "outages", "merge", "warn_of_duplicates");

    private static final String MECHANISMS = "mechanisms";

    private SourceOptions() {}

    static StructType schema(Map<String, String> options) {
        String wanted = new CaseInsensitiveStringMap(options).getOrDefault(MECHANISMS, "false");
        if (!wanted.matches("(?i)true|false")) {
            throw new UserError("The option mechanisms must be true or false, not '" + wanted + "'.");
        }
        return Boolean.parseBoolean(wanted) ? CatalogScan.WITH_MECHANISMS : CatalogScan.SCHEMA;
    }

    static CatalogSettings settings(Map<String, String> options) {
        List<String> paths = new ArrayList<>();
        Map<String, String> values = new TreeMap<>();
        withoutTableProperties(options).forEach((name, value) -> {
            String key = keyOf(name);
            if (NOT_OPTIONS.contains(key.replaceFirst("\\..*", ""))) {
                throw new UserError("The option " + name
                        + " has no bearing on the data source. Give the files to load(), and other keys to the job.");
            }
            if (key.equals("path")) {
                paths.add(value);
            } else if (key.equals("paths")) {
                paths.addAll(listed(value));
            } else if (!values.computeIfAbsent(key, first -> value).equals(value)) {
                throw new UserError("The option " + key + " is given in two spellings, as " + values.get(key) + " and "
                        + value + ". Keep one.");
            }
        });
        values.remove(MECHANISMS);
        List<String> pairs = new ArrayList<>();
        values.forEach((key, value) -> pairs.add(key + "=" + value));
        return Settings.bind(CatalogSettings.class, pairs).withFiles(paths);
    }

    static boolean areOfStoredTable(Map<String, String> options) {
        return options.containsKey(TableCatalog.PROP_PROVIDER);
    }

    /** A message for the command line, reworded for a user who has options and no {@code --set}. */
    static String reworded(String message) {
        return message.replaceAll("--set 'catalog\\.(\\w+)=([^']*)'", "the option $1 = '$2'")
                .replaceFirst("^--set:", "The options:")
                .replaceFirst("^--set ", "The option ");
    }

    /**
     * For a table made by {@code CREATE TABLE}, Spark 4 adds the provider, the owner and whatever else the metastore holds.
     * It lists each of the user's options a second time, behind a prefix.
     */
    private static Map<String, String> withoutTableProperties(Map<String, String> options) {
        if (!areOfStoredTable(options)) {
            return options;
        }
        Map<String, String> own = new TreeMap<>(options);
        own.keySet()
                .removeIf(name -> !name.equals("path")
                        && !options.containsKey(TableCatalog.OPTION_PREFIX + name)
                        && !Settings.names(CatalogSettings.class).contains(keyOf(name)));
        return own;
    }

    /** Spark may hand over a name in lower case, so a key is known by its letters alone. */
    private static String keyOf(String option) {
        String name = option.toLowerCase(Locale.ROOT).replaceFirst("^catalog\\.", "");
        return Settings.names(CatalogSettings.class).stream()
                .filter(key -> key.replace("_", "").equals(name))
                .findFirst()
                .orElse(name);
    }

    private static List<String> listed(String json) {
        try {
            return List.of(new ObjectMapper().readValue(json, String[].class));
        } catch (JsonProcessingException e) {
            throw new UserError("The option paths must be a JSON list. Give the files to load() instead.");
        }
    }
}
