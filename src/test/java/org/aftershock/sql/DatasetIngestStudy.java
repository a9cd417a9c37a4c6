package org.aftershock.sql;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.aftershock.Commands;
import org.aftershock.pipeline.Aftershock;
import org.apache.spark.sql.SparkSession;

/** Times the ingest of one large CSV file, and of the same rows as a Dataset read from Parquet. Usage: DatasetIngestStudy CSV WORK */
public final class DatasetIngestStudy {
    public static void main(String[] args) throws IOException {
        SparkSession spark = Commands.spark();
        Aftershock ingest = Aftershock.on(spark).until("ingest");
        Path work = Path.of(args[1]);
        for (int round = 0; round < 2; round++) {
            long started = System.nanoTime();
            Commands.succeed("run", args[0], "--until", "ingest", "--force", "--out", work.resolve("csv"));
            long between = System.nanoTime();
            ingest.run(
                    spark.read().parquet(work.resolve("csv/events").toString()),
                    "{}",
                    work.resolve("dataset-" + round).toString());
            System.out.printf(
                    Locale.ROOT,
                    "CSV %.1f s, Dataset %.1f s%n",
                    (between - started) / 1e9,
                    (System.nanoTime() - between) / 1e9);
        }
        spark.stop();
    }
}
