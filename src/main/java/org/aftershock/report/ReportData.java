package org.aftershock.report;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.contract.Names;
import org.aftershock.contract.Table;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.report.page.Colours;

/** A run's small tables by name, with selections in the job's order and omori first, and the bins' names and colours. */
public final class ReportData {
    private final Map<String, ReportTable> tables = new HashMap<>();
    private final Function<String, List<? extends Record>> source;
    private final List<String> selections;

    /** The source gives a table's rows by its name, and is asked once for each table that the page shows. */
    public ReportData(Function<String, List<? extends Record>> source, List<String> selections) {
        this.source = source;
        this.selections = selections;
    }

    /** The rows may be of any mixture of tables. */
    public static ReportData of(List<? extends Record> rows) {
        return new ReportData(
                name -> rows.stream()
                        .filter(row ->
                                row.getClass().getAnnotation(Table.class).name().equals(name))
                        .toList(),
                List.of());
    }

    /** Empty if the run did not write it. */
    public ReportTable table(String name) {
        return tables.computeIfAbsent(name, unread -> sorted(source.apply(name)));
    }

    /** The catalog's size, magnitudes and years. */
    public String catalogInWords() {
        ReportTable years = table("b_by_year").where(year -> year.number("events") > 0);
        String span = years.numbers("year")
                .filter(year -> year == years.least("year") || year == years.most("year"))
                .mapToObj(year -> Long.toString((long) year))
                .collect(Collectors.joining("–"));
        return NumberText.count(years.numbers("events").sum()) + " earthquakes of " + span + ", up to M "
                + NumberText.fixed(table("large_events").most("magnitude"), 1);
    }

    /** One quantity of {@code scaling}, for the selection and estimator of a row. */
    ReportTable scaling(ReportRow of, String quantity) {
        return table("scaling").like(of, "selection", "estimator").where("quantity", quantity);
    }

    /** Each selection's leading slope of p(M): that of omori, or else of its first estimator. */
    List<ReportRow> leadingSlopes() {
        return table("scaling").where("quantity", "p_slope").groups("selection").stream()
                .map(ReportTable::first)
                .toList();
    }

    /** A parameter of the estimator's main law, whose p comes first, in each bin of a row's selection and estimator. */
    ReportTable estimates(ReportRow of, String parameter) {
        ReportTable all = table("estimates").like(of, "selection", "estimator");
        return all.where("parameter", "p")
                .any()
                .map(main -> all.like(main, "model"))
                .orElse(all)
                .where("parameter", parameter);
    }

    /** The label of a view of one bin. A lone sequence has no bins, and needs none. */
    String viewOfBin(ReportTable bin) {
        return binLows().isEmpty() ? "" : bin.label("selection") + " · " + binName(bin.first());
    }

    String binColour(ReportRow row) {
        return colourAt(row.number("bin_low"));
    }

    /** The colour of the bin that holds a magnitude. */
    String colourAt(double magnitude) {
        return Colours.ordered(
                (int) binLows().stream()
                                .filter(low -> Magnitudes.reaches(magnitude, low))
                                .count()
                        - 1,
                binLows().size());
    }

    String binName(ReportRow row) {
        String low = NumberText.magnitude(row.number("bin_low"));
        return Double.isNaN(binHigh(row)) ? "M ≥ " + low : "M " + low + "–" + NumberText.magnitude(binHigh(row));
    }

    /** Where a bin stands in p(M). As in the fitted line, an open bin is as wide as the one below it. */
    double binCentre(ReportRow row) {
        double low = row.number("bin_low");
        if (!Double.isNaN(binHigh(row))) {
            return (low + binHigh(row)) / 2;
        }
        ReportTable below = table("bins").like(row, "selection").where(bin -> bin.number("bin_low") < low);
        return below.isEmpty() ? low : low + (below.most("bin_high") - below.most("bin_low")) / 2;
    }

    private List<Double> binLows() {
        return table("bins").numbers("bin_low").distinct().sorted().boxed().toList();
    }

    private ReportTable sorted(List<? extends Record> records) {
        if (records.isEmpty()) {
            return new ReportTable(List.of());
        }
        RecordComponent[] components = records.get(0).getClass().getRecordComponents();
        List<String> columns = Arrays.stream(components)
                .map(component -> Names.snakeCase(component.getName()))
                .toList();
        Comparator<ReportRow> order = Comparator.comparingInt(
                        (ReportRow row) -> columns.contains("selection") ? rank(row.text("selection"), selections) : 0)
                .thenComparingInt(row -> columns.contains("estimator")
                        ? rank(row.text("estimator"), List.of(OmoriUtsuEstimator.METHOD.name()))
                        : 0);
        return new ReportTable(records.stream()
                .map(record -> new ReportRow(record, components, columns))
                .sorted(order)
                .toList());
    }

    private double binHigh(ReportRow row) {
        return table("bins").like(row, "bin_low").most("bin_high");
    }

    /** A selection such as misd gives several, whose names extend its own. */
    private static int rank(String name, List<String> order) {
        return order.contains(name)
                ? order.indexOf(name)
                : IntStream.range(0, order.size())
                        .filter(i -> name.startsWith(order.get(i) + "-"))
                        .findFirst()
                        .orElse(order.size());
    }
}
