package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.contract.TableValues;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.etas.table.EtasScoreRow;
import org.aftershock.etas.table.EtasSetupRow;
import org.aftershock.etas.table.EtasVerdictRow;
import org.aftershock.store.Output;

/** What a run prints of its ETAS fit: the verdict first, then the three models side by side, and their scores. */
final class EtasSummary {
    private EtasSummary() {}

    /** Prints nothing for a run without a fit. */
    static void print(Output output, PrintWriter out) throws IOException {
        for (EtasVerdictRow verdict : output.rows(EtasVerdictRow.class)) {
            out.println();
            out.println("Does the decay depend on magnitude?");
            AlignedTable.wrap(out, "  ", verdict.text());
        }
        for (EtasSetupRow setup : output.rows(EtasSetupRow.class)) {
            List<EtasParameterRow> rows = output.rows(EtasParameterRow.class);
            out.println();
            out.println("ETAS, on " + setup.inWords());
            printParameters(rows, out);
            printBins(rows, out);
            printScores(output.rows(EtasScoreRow.class), out);
        }
    }

    private static void printParameters(List<EtasParameterRow> rows, PrintWriter out) {
        List<String> models =
                rows.stream().map(EtasParameterRow::model).distinct().toList();
        AlignedTable table = new AlignedTable("lr", Lists.concat(List.of("± 1 error"), models));
        rows.stream()
                .filter(row ->
                        row.model().equals(models.get(1)) && !row.parameter().equals("targets"))
                .map(EtasParameterRow::parameter)
                .forEach(parameter -> table.add(parameter, models, model -> cell(rows, model, parameter)));
        table.print(out);
    }

    private static void printBins(List<EtasParameterRow> rows, PrintWriter out) {
        AlignedTable table = new AlignedTable(
                "lrlll", List.of("parent's magnitude", "p", "95% interval", "a single p would give", ""));
        rows.stream()
                .filter(row -> row.binLow() != null)
                .forEach(row -> table.add(List.of(
                        row.binLow() + (row.binHigh() == null ? " and up" : " to " + row.binHigh()),
                        AlignedTable.fixed(row.value(), 3),
                        AlignedTable.interval(row.low(), row.high(), 3),
                        AlignedTable.interval(row.singlePLow(), row.singlePHigh(), 3),
                        EtasParameterRow.withoutCaution(row.note()))));
        out.println();
        table.print(out);
        AlignedTable.wrap(out, "  note: ", EtasParameterRow.BIN_CAUTION);
    }

    private static void printScores(List<EtasScoreRow> scores, PrintWriter out) {
        List<EtasScoreRow> tested = Lists.where(scores, row -> row.window().equals("test"));
        if (!tested.isEmpty()) {
            out.println();
            out.println(Prose.format(
                    "ln L per event on the %,d events after the fit; higher is better",
                    tested.get(0).events()));
            AlignedTable table = new AlignedTable("lr", List.of("", "total", "temporal", "spatial"));
            tested.forEach(row -> table.add(List.of(
                    row.model(),
                    AlignedTable.fixed(row.total(), 3),
                    AlignedTable.fixed(row.temporal(), 3),
                    AlignedTable.fixed(row.spatial(), 3))));
            table.print(out);
        }
    }

    /** The value to the second digit of its error. */
    private static String cell(EtasParameterRow row) {
        Double value = row.value();
        Double error = row.stdError();
        if (value == null) {
            return "infinite";
        }
        if (error == null || error <= 0) {
            return row.note() == null ? AlignedTable.fixed(value, 1) : TableValues.plain(value) + " (no error)";
        }
        int decimals = Math.max(0, 1 - (int) Math.floor(Math.log10(error)));
        return AlignedTable.fixed(value, decimals) + " ± " + AlignedTable.fixed(error, decimals);
    }

    private static String cell(List<EtasParameterRow> rows, String model, String parameter) {
        return Lists.first(
                        rows,
                        row -> row.model().equals(model) && row.parameter().equals(parameter))
                .map(row -> row.binLow() == null ? cell(row) : "below")
                .orElse("");
    }
}
