package org.aftershock.sql;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.aftershock.contract.UserError;
import org.aftershock.engine.SparkEngine;
import org.aftershock.files.Location;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.FileSource;
import org.aftershock.ingest.Inputs;
import org.aftershock.store.HadoopLocation;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The files that the data source has been given. */
final class CatalogTable implements SupportsRead {
    /** Named in text, since the source's own class is compiled after this one. */
    static final Logger LOG = LoggerFactory.getLogger("org.aftershock.sql.CatalogDataSource");

    private final String name;
    private final StructType schema;
    private final Supplier<Probed> files;

    private record Probed(FileSource source, CatalogSettings settings) {}

    private CatalogTable(String name, Map<String, String> options, Supplier<Probed> files) {
        schema = eventSchema(options);
        this.name = "aftershock " + name;
        this.files = files;
    }

    /** A stored table is probed only to be read, since Spark also opens it to drop it, when its files may be gone. */
    static Table open(Map<String, String> options) {
        if (SourceOptions.areOfStoredTable(options)) {
            return new CatalogTable(options.getOrDefault("path", ""), options, () -> probe(options));
        }
        Probed probed = probe(options);
        return new CatalogTable(String.join(", ", probed.settings.files()), options, () -> probed);
    }

    private static Probed probe(Map<String, String> options) {
        JavaSparkContext spark =
                JavaSparkContext.fromSparkContext(SparkSession.active().sparkContext());
        Function<String, Location> locate = HadoopLocation.locator(spark::hadoopConfiguration);
        try {
            CatalogSettings settings = SourceOptions.settings(options);
            FileSource source = FileSource.probe(
                    new SparkEngine(spark, locate.apply(".")), Inputs.expand(settings.files(), locate), settings);
            source.warnings().forEach(LOG::warn);
            return new Probed(source, settings);
        } catch (UserError refusal) {
            throw new UserError(SourceOptions.reworded(String.valueOf(refusal.getMessage())));
        }
    }

    static StructType eventSchema(Map<String, String> options) {
        return SourceOptions.schema(options);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    @SuppressWarnings("deprecation") // Spark 3.5 requires it.
    public StructType schema() {
        return schema;
    }

    @Override
    public Set<TableCapability> capabilities() {
        return Set.of(TableCapability.BATCH_READ);
    }

    @Override
    public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
        Probed probed = files.get();
        return new SupportsPushDownRequiredColumns() {
            private StructType wanted = schema;

            @Override
            public void pruneColumns(StructType required) {
                wanted = required;
            }

            @Override
            public Scan build() {
                return new CatalogScan(probed.source, probed.settings, wanted);
            }
        };
    }
}
