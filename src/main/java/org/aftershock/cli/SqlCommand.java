package org.aftershock.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.aftershock.catalog.Csv;
import org.aftershock.contract.UserError;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.job.Job;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.pipeline.Sql;
import org.aftershock.sql.QueryResult;
import org.aftershock.store.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aftershock sql}. */
@Command(
        name = "sql",
        header = "Ask a catalog, or a run's tables, a question in Spark SQL.",
        description = "A catalog is the table events. Whatever follows -- goes to spark-submit.",
        footer = {
            "%nExamples:",
            "  aftershock sql catalog.csv 'SELECT * FROM events ORDER BY magnitude DESC LIMIT 5'",
            "  aftershock sql results 'SHOW TABLES'",
            "%ndocs/sql.md has more queries, and lists the functions."
        })
final class SqlCommand extends Subcommand {
    private static final int MOST_ALIGNED_ROWS = 1000;

    @Parameters(
            paramLabel = "INPUT|OUT... QUERY",
            arity = "1..*",
            hideParamSyntax = true,
            description = "Catalog files or a run's folder, and last the query.")
    private List<String> words;

    @Option(names = "--csv", description = "Print every row as CSV.")
    private boolean csv;

    @Mixin
    private CatalogFilters filters;

    @Mixin
    private CatalogOptions options;

    @Override
    void run() throws IOException {
        if (words.size() < 2) {
            throw new UserError("Give a catalog or a run's folder, and then the query in quotes.");
        }
        List<String> inputs = words.subList(0, words.size() - 1);
        String query = words.get(words.size() - 1);
        Job job = options.job(inputs, filters, new ObeyedKeys("sql", List.of(ObeyedKeys.DUPLICATES)));
        Optional<Output> run =
                inputs.size() == 1 ? Output.find(SparkStart.locator().apply(inputs.get(0))) : Optional.empty();
        Consumer<String> warnings = warning -> CatalogOptions.warn(List.of(warning), stderr());
        if (run.isEmpty()) {
            Sql.onCatalog(job, query, warnings, this::print);
        } else if (job.catalog().equals(CatalogSettings.DEFAULTS.withFiles(inputs))) {
            Sql.onRun(run.get(), query, warnings, this::print);
        } else {
            throw new UserError(
                    "A run's tables are read as they are, so the catalog's flags do not apply. Use WHERE in the query.");
        }
    }

    private void print(QueryResult result) {
        if (csv) {
            Consumer<List<String>> line =
                    cells -> stdout().print(cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n")));
            // Asking for a row runs the query, which may yet fail.
            boolean any = result.rows().hasNext();
            line.accept(result.headings());
            if (any) {
                result.rows().forEachRemaining(line);
            }
            return;
        }
        AlignedTable table = new AlignedTable(
                result.numeric().stream().map(number -> number ? "r" : "l").collect(Collectors.joining()),
                result.headings());
        for (int row = 0; row < MOST_ALIGNED_ROWS && result.rows().hasNext(); row++) {
            table.add(result.rows().next().stream().map(Accounting::printable).toList());
        }
        table.print(stdout());
        if (result.rows().hasNext()) {
            stdout().flush();
            stderr().println("warning: only the first " + MOST_ALIGNED_ROWS + " rows are shown; --csv prints all");
        }
    }
}
