package org.aftershock.example;

import java.io.IOException;
import org.aftershock.pipeline.Aftershock;
import org.aftershock.pipeline.Results;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Aftershock inside another Spark program: a table of events in, p by mainshock magnitude out. */
public final class DecayByMagnitude {
    private DecayByMagnitude() {}

    public static Dataset<Row> measure(SparkSession spark, Dataset<Row> events, String out) throws IOException {
        String job = """
                catalog: {min_magnitude: 2}
                selections: {gardner-knopoff: {}}
                estimators: {omori: {}}
                """;
        Results results = Aftershock.on(spark).until("estimate").run(events, job, out);
        return results.table("estimates").where("parameter = 'p'").select("bin_low", "value", "low", "high");
    }
}
