package org.aftershock.sql;

import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.PrunedScan;
import org.apache.spark.sql.types.StructType;

/** The data source behind Spark's older interface, through which Spark 3.5 reads a table made by {@code CREATE TABLE}. */
final class CatalogRelation extends BaseRelation implements PrunedScan {
    private final SQLContext context;
    private final Map<String, String> options;

    private CatalogRelation(SQLContext context, Map<String, String> options) {
        this.context = context;
        this.options = options;
    }

    static BaseRelation of(SQLContext context, Map<String, String> options) {
        return new CatalogRelation(context, options);
    }

    @Override
    public SQLContext sqlContext() {
        return context;
    }

    @Override
    public StructType schema() {
        return SourceOptions.schema(options);
    }

    /** Spark then takes the scan for its internal rows, so no time passes through another calendar. */
    @Override
    public boolean needConversion() {
        return false;
    }

    @Override
    @SuppressWarnings("unchecked")
    public RDD<Row> buildScan(String[] columns) {
        RDD<?> rows = context.sparkSession()
                .read()
                .format("aftershock")
                .options(options)
                .load()
                .select(Stream.of(columns).map(Column::new).toArray(Column[]::new))
                .queryExecution()
                .toRdd();
        return (RDD<Row>) rows;
    }
}
