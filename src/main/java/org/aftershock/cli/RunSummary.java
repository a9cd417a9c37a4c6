package org.aftershock.cli;

import static org.aftershock.cli.AlignedTable.fixed;
import static org.aftershock.cli.AlignedTable.interval;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.aftershock.contract.Estimated;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.estimate.verdict.Verdict;
import org.aftershock.numeric.Vectors;
import org.aftershock.partition.stacking.BinRow;
import org.aftershock.stage.report.ReportStage;
import org.aftershock.store.Output;
import org.aftershock.store.Publication;

/**
 * What a run prints when it ends: for each selection the decay exponent p by magnitude bin and its line against
 * magnitude, then the selections side by side, and the files written.
 */
final class RunSummary {
    private final Output output;
    private final PrintWriter out;
    private final List<BinRow> bins;
    private final List<Estimate> estimates;
    private final List<Scaling> scaling;
    private final List<Verdict> verdicts;

    RunSummary(Output output, PrintWriter out) throws IOException {
        this.output = output;
        this.out = out;
        bins = output.rows(BinRow.class);
        estimates = output.rows(Estimate.class);
        scaling = output.rows(Scaling.class);
        verdicts = output.rows(Verdict.class);
    }

    void print() throws IOException {
        printResults();
        printFiles();
    }

    void printResults() throws IOException {
        EtasSummary.print(output, out);
        List<String> selections =
                bins.stream().map(BinRow::selection).distinct().toList();
        selections.forEach(this::printSelection);
        if (selections.size() > 1 && !estimates.isEmpty()) {
            printComparison(selections);
        }
        GroupSummary.print(output, out);
        ForecastSummary.print(output, out);
    }

    void printFiles() {
        out.println();
        if (output.manifest().stage(ReportStage.NAME).isPresent()) {
            out.println("Report: " + output.folder().resolve(Publication.REPORT));
        }
        out.println("Tables: " + output.folder() + " (Parquet folders; the small ones also as CSV)");
    }

    private Optional<String> headline(String selection) {
        return Scaling.headline(scaling, selection)
                .or(() -> estimates.stream()
                        .filter(row -> row.selection().equals(selection)
                                && row.parameter().equals("p"))
                        .map(Estimate::estimator)
                        .findFirst());
    }

    /** Of an estimator with several models, the Omori-Utsu law, or else the first. */
    private Optional<Estimate> estimate(BinRow bin, String parameter) {
        return headline(bin.selection())
                .flatMap(estimator -> estimates.stream()
                        .filter(row -> row.sameSelection(bin)
                                && row.binLow() == bin.binLow()
                                && row.estimator().equals(estimator)
                                && row.parameter().equals(parameter))
                        .min(Comparator.comparing(row -> !row.model().equals("omori-utsu"))));
    }

    private Optional<Scaling> quantity(String selection, String name) {
        return headline(selection)
                .flatMap(estimator -> Lists.first(
                        scaling,
                        row -> row.selection().equals(selection)
                                && row.estimator().equals(estimator)
                                && row.quantity().equals(name)
                                && row.value() != null));
    }

    private void printSelection(String selection) {
        out.println();
        out.println(selection
                + headline(selection)
                        .map(estimator -> ", fitted by " + estimator)
                        .orElse(""));
        AlignedTable table = new AlignedTable(
                "lrrrlrl", List.of("magnitude", "mainshocks", "aftershocks", "p", "95% interval", "c (days)", "notes"));
        List<String> notes = new ArrayList<>();
        for (BinRow bin : binsOf(selection)) {
            Optional<Estimate> p = estimate(bin, "p");
            List<String> own = p.map(Estimate::notes).orElse(List.of());
            own.stream().filter(note -> !notes.contains(note)).forEach(notes::add);
            table.add(List.of(
                    label(bin),
                    fixed(followed(bin), 0),
                    fixed(bin.aftershocks(), 0),
                    value(p, 3),
                    p.map(row -> interval(row.low(), row.high(), 2)).orElse(""),
                    estimate(bin, "c")
                            .map(Estimate::value)
                            .map(c -> c == 0 ? "0" : Prose.format("%.2g", c))
                            .orElse("-"),
                    String.join(",", Lists.map(own, note -> String.valueOf(notes.indexOf(note) + 1)))));
        }
        table.print(out);
        for (int k = 0; k < notes.size(); k++) {
            AlignedTable.wrap(out, "  [" + (k + 1) + "] ", notes.get(k));
        }
        if (verdicts.stream().anyMatch(verdict -> verdict.selection().equals(selection) && verdict.claimsTrend())) {
            double intercept = quantity(selection, "p_intercept_weighted")
                    .map(Scaling::value)
                    .orElse(Double.NaN);
            quantity(selection, "p_slope_weighted")
                    .ifPresent(slope -> out.println("  p(M) = " + fixed(slope.value(), 3) + " M "
                            + (intercept < 0 ? "- " : "+ ") + fixed(Math.abs(intercept), 3)));
            quantity(selection, "cutoff_magnitude_weighted")
                    .ifPresent(row -> out.println("  cutoff magnitude " + withNote(row, 1)));
        }
        quantity(selection, "alpha_weighted").ifPresent(row -> out.println("  alpha " + withNote(row, 2)));
        scaling.stream()
                .filter(row -> row.selection().equals(selection)
                        && row.value() != null
                        && List.of("g", "z", "p", "b_aftershocks").contains(row.quantity()))
                .forEach(
                        row -> out.println("  " + row.estimator() + " " + row.quantity() + " " + withInterval(row, 2)));
        verdicts.stream()
                .filter(verdict -> verdict.selection().equals(selection))
                .forEach(verdict -> AlignedTable.wrap(out, "  Verdict: ", verdict.text()));
    }

    private void printComparison(List<String> selections) {
        List<BinRow> columns = List.copyOf(bins.stream()
                .collect(Collectors.toMap(BinRow::binLow, bin -> bin, (a, b) -> a, TreeMap::new))
                .values());
        AlignedTable table = new AlignedTable("lr", Lists.concat(List.of(""), selections));
        table.add("estimator", selections, selection -> headline(selection).orElse("-"));
        table.add("mainshocks", selections, selection -> total(selection, this::followed));
        table.add("aftershocks", selections, selection -> total(selection, BinRow::aftershocks));
        for (BinRow column : columns) {
            table.add(
                    "p, M " + label(column),
                    selections,
                    selection -> value(
                            Lists.first(binsOf(selection), bin -> bin.binLow() == column.binLow())
                                    .flatMap(bin -> estimate(bin, "p")),
                            2));
        }
        table.add("slope of p(M)", selections, selection -> value(quantity(selection, "p_slope_weighted"), 3));
        table.add("alpha", selections, selection -> value(quantity(selection, "alpha_weighted"), 2));
        out.println();
        out.println("The selections side by side");
        table.print(out);
    }

    private String total(String selection, ToDoubleFunction<BinRow> count) {
        return fixed(Vectors.sum(binsOf(selection), count), 0);
    }

    private static String value(Optional<? extends Estimated> row, int decimals) {
        return fixed(row.map(Estimated::value).orElse(null), decimals);
    }

    /** The mainshocks that a fit counts, which leaves out any at the very end of observation. */
    private double followed(BinRow bin) {
        return (double) estimate(bin, "p").map(Estimate::mainshocks).orElse(bin.mainshocks());
    }

    private List<BinRow> binsOf(String selection) {
        return Lists.where(bins, bin -> bin.selection().equals(selection));
    }

    private static String withInterval(Scaling row, int decimals) {
        return fixed(row.value(), decimals)
                + (row.low() == null ? "" : " (" + interval(row.low(), row.high(), decimals) + ")");
    }

    private static String withNote(Scaling row, int decimals) {
        return withInterval(row, decimals) + (row.note() == null ? "" : ": " + row.note());
    }

    private static String label(BinRow bin) {
        return bin.binLow() + (bin.binHigh() == null ? " and up" : " to " + bin.binHigh());
    }

    /** The parameter in each of the selection's bins that has it. */
    List<Estimate> estimates(String selection, String parameter) {
        return binsOf(selection).stream()
                .flatMap(bin -> estimate(bin, parameter).stream())
                .toList();
    }

    /** A scaling quantity with its interval, or a dash. */
    String cell(String selection, String name, int decimals) {
        return quantity(selection, name).map(row -> withInterval(row, decimals)).orElse("-");
    }
}
