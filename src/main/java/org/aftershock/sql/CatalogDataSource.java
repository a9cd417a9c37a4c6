package org.aftershock.sql;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.sources.RelationProvider;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import scala.Tuple2;
import scala.collection.Iterator;

/**
 * {@code spark.read.format("aftershock")}: catalog files of any format as checked, typed rows.
 *
 * <p>Spark loads every registered source whenever any format is asked for. This class alone is therefore compiled for
 * Java 8, so that the jar breaks no other format on an older Java. Its few Scala types are alike in 2.12 and 2.13.
 */
public final class CatalogDataSource implements TableProvider, RelationProvider, DataSourceRegister {
    @Override
    public String shortName() {
        return "aftershock";
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        requireJava17();
        return CatalogTable.eventSchema(options);
    }

    @Override
    public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> options) {
        requireJava17();
        return CatalogTable.open(options);
    }

    @Override
    public BaseRelation createRelation(SQLContext context, scala.collection.immutable.Map<String, String> given) {
        requireJava17();
        Map<String, String> options = new HashMap<>();
        for (Iterator<Tuple2<String, String>> entries = given.iterator(); entries.hasNext(); ) {
            Tuple2<String, String> entry = entries.next();
            options.put(entry._1(), entry._2());
        }
        return CatalogRelation.of(context, options);
    }

    private static void requireJava17() {
        String version = System.getProperty("java.specification.version");
        if (Double.parseDouble(version) < 17) {
            throw new UnsupportedOperationException("Aftershock needs Java 17 or newer, and Spark runs on Java "
                    + version + ". Set JAVA_HOME to a newer Java, and start Spark again.");
        }
    }
}
