package org.aftershock.sql;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.aftershock.contract.UserError;
import org.aftershock.engine.SparkEngine;
import org.aftershock.files.Location;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.FileSource;
import org.aftershock.ingest.Inputs;
import org.aftershock.job.Settings;
import org.aftershock.store.HadoopLocation;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.slf4j.LoggerFactory;

/** {@code spark.read.format("aftershock")}: catalog files of any format as checked, typed rows. Options are {@code catalog} keys. */
public final class CatalogDataSource implements TableProvider, DataSourceRegister {
    /** Keys that have no bearing on the rows of files. */
    private static final Set<String> NOT_OPTIONS = Set.of("files", "query", "completeness", "warn_of_duplicates");

    @Override
    public String shortName() {
        return "aftershock";
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        return CatalogScan.SCHEMA;
    }

    @Override
    public org.apache.spark.sql.connector.catalog.Table getTable(
            StructType schema, Transform[] partitioning, Map<String, String> options) {
        List<String> paths = new ArrayList<>();
        List<String> pairs = new ArrayList<>();
        options.forEach((name, value) -> {
            String key = name.toLowerCase(Locale.ROOT).replaceFirst("^catalog\\.", "");
            if (NOT_OPTIONS.contains(key)) {
                throw new UserError("The option " + name
                        + " has no bearing on the data source. Give the files to load(), and other keys to the job.");
            }
            switch (key) {
                case "path" -> paths.add(value);
                case "paths" -> paths.addAll(listed(value));
                default -> pairs.add(key + "=" + value);
            }
        });
        JavaSparkContext spark =
                JavaSparkContext.fromSparkContext(SparkSession.active().sparkContext());
        Function<String, Location> locate = HadoopLocation.locator(spark::hadoopConfiguration);
        CatalogSettings settings = Settings.bind(CatalogSettings.class, pairs).withFiles(paths);
        return new CatalogTable(
                FileSource.probe(new SparkEngine(spark, locate.apply(".")), Inputs.expand(paths, locate), settings),
                settings);
    }

    private static List<String> listed(String json) {
        try {
            return List.of(new ObjectMapper().readValue(json, String[].class));
        } catch (JsonProcessingException e) {
            throw new UserError("The option paths must be a JSON list. Give the files to load() instead.");
        }
    }

    private record CatalogTable(FileSource source, CatalogSettings settings) implements SupportsRead {
        CatalogTable {
            source.warnings().forEach(LoggerFactory.getLogger(CatalogDataSource.class)::warn);
        }

        @Override
        public String name() {
            return "aftershock " + String.join(", ", settings.files());
        }

        @Override
        @SuppressWarnings("deprecation") // Spark 3.5 requires it.
        public StructType schema() {
            return CatalogScan.SCHEMA;
        }

        @Override
        public Set<TableCapability> capabilities() {
            return Set.of(TableCapability.BATCH_READ);
        }

        @Override
        public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
            return new SupportsPushDownRequiredColumns() {
                private StructType wanted = CatalogScan.SCHEMA;

                @Override
                public void pruneColumns(StructType required) {
                    wanted = required;
                }

                @Override
                public Scan build() {
                    return new CatalogScan(source, settings, wanted);
                }
            };
        }
    }
}
