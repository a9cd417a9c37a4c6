package org.aftershock.store;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.aftershock.contract.Lists;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.aftershock.store.parquet.Written;

/**
 * What an output folder holds and how it was made. It is published last, so a folder that has one is whole.
 *
 * @param job the job with every default filled in; it is a valid job file
 */
public record Manifest(
        String program,
        int formatVersion,
        String programVersion,
        Map<String, Object> job,
        List<Input> inputs,
        Map<String, Long> rowCounts,
        List<String> warnings,
        List<Stage> stages) {
    public static final String FILE = "manifest.json";
    public static final int FORMAT_VERSION = 1;

    private static final String PROGRAM = "aftershock";

    /** One file that was read. */
    public record Input(String path, String format, long bytes, String sha256) {}

    /** One stage. The fingerprint covers its inputs, its settings and the code; the seconds are those of its last real run. */
    public record Stage(
            String name,
            String fingerprint,
            double seconds,
            boolean reused,
            Map<String, Written.Size> tables,
            List<String> warnings) {
        public Stage asReused() {
            return new Stage(name, fingerprint, seconds, true, tables, warnings);
        }
    }

    public static Manifest of(String programVersion, Map<String, Object> job, List<Input> inputs, List<Stage> stages) {
        Map<String, Long> rows = new TreeMap<>();
        stages.forEach(stage -> stage.tables.forEach((table, size) -> rows.put(table, size.rows())));
        List<String> warnings = stages.stream()
                .flatMap(stage -> stage.warnings.stream())
                .distinct()
                .toList();
        return new Manifest(PROGRAM, FORMAT_VERSION, programVersion, job, inputs, rows, warnings, List.copyOf(stages));
    }

    public Optional<Stage> stage(String name) {
        return Lists.first(stages, stage -> stage.name.equals(name));
    }

    /** Empty if the file is missing or is another program's. */
    static Optional<Manifest> read(Location file) throws IOException {
        if (!file.exists() || file.isFolder()) {
            return Optional.empty();
        }
        try {
            JsonNode tree = Json.MAPPER.readTree(file.readAll());
            if (!tree.path("program").asText().equals(PROGRAM)) {
                return Optional.empty();
            }
            int version = tree.path("format_version").asInt();
            if (version > FORMAT_VERSION) {
                throw new UserError(
                        file + " has format version " + version + ", and this Aftershock knows versions up to "
                                + FORMAT_VERSION + ". Use a newer Aftershock, or another folder.");
            }
            return Optional.of(Json.MAPPER.treeToValue(tree, Manifest.class));
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    /** Any settings, schema or manifest as indented JSON, with its names in snake case. */
    public static String json(Object value) throws IOException {
        return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n";
    }

    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper()
                .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }
}
