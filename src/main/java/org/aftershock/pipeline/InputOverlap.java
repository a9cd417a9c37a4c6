package org.aftershock.pipeline;

import java.net.URI;
import java.util.List;
import java.util.function.Function;
import org.aftershock.contract.Lists;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.aftershock.store.HadoopLocation;
import org.aftershock.store.Publication;
import org.apache.commons.io.function.Uncheck;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Refuses a run whose input lies in the folder that it replaces, however either is named. */
public final class InputOverlap {
    private InputOverlap() {}

    public static void refuse(List<Location> inputs, Location folder) {

        String inside = Uncheck.get(folder::canonicalName) + "/";
        for (Location input : inputs) {
            String name = Uncheck.get(input::canonicalName);
            if ((name + "/").startsWith(inside) && !name.equals(inside + Publication.DEMO_CATALOG)) {
                throw new UserError("The input " + input
                        + " lies inside the output folder, which a run replaces. Name another folder with --out.");
            }
        }
    }

    /** The same for the files that Spark knows a table to read. */
    static void refuse(Dataset<Row> table, Location folder) {
        Function<String, Location> locate =
                HadoopLocation.locator(table.sparkSession().sparkContext()::hadoopConfiguration);
        refuse(Lists.map(List.of(table.inputFiles()), file -> locate.apply(decoded(file))), folder);
    }

    /** Spark's own sources give encoded URIs, and others may give plain paths. */
    private static String decoded(String file) {
        try {
            return new Path(URI.create(file)).toString();
        } catch (IllegalArgumentException plain) {
            return file;
        }
    }
}
