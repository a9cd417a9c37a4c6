package org.aftershock.report;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.contract.Names;
import org.aftershock.contract.Table;
import org.aftershock.report.page.Colours;

/** A run's small tables by name, with selections in the job's order and omori first, and the bins' names and colours. */
final class Results {
    private final Map<String, Sheet> tables = new HashMap<>();
    private final List<Double> binLows;

    Results(List<? extends Record> records, List<String> selections) {
        records.stream().collect(Collectors.groupingBy(Record::getClass)).forEach((type, own) -> {
            RecordComponent[] components = type.getRecordComponents();
            List<String> columns = Arrays.stream(components)
                    .map(component -> Names.snakeCase(component.getName()))
                    .toList();
            Comparator<Row> order = Comparator.comparingInt(
                            (Row row) -> columns.contains("selection") ? rank(row.text("selection"), selections) : 0)
                    .thenComparingInt(
                            row -> columns.contains("estimator") ? rank(row.text("estimator"), List.of("omori")) : 0);
            tables.put(
                    type.getAnnotation(Table.class).name(),
                    new Sheet(own.stream()
                            .map(record -> new Row(record, components, columns))
                            .sorted(order)
                            .toList()));
        });
        binLows = table("bins").numbers("bin_low").distinct().sorted().boxed().toList();
    }

    /** Empty if the run did not write it. */
    Sheet table(String name) {
        return tables.getOrDefault(name, new Sheet(List.of()));
    }

    /** One quantity of {@code scaling}, for the selection and estimator of a row. */
    Sheet scaling(Row of, String quantity) {
        return table("scaling").like(of, "selection", "estimator").where("quantity", quantity);
    }

    /** Each selection's leading slope of p(M): that of omori, or else of its first estimator. */
    List<Row> leadingSlopes() {
        return table("scaling").where("quantity", "p_slope").groups("selection").stream()
                .map(Sheet::first)
                .toList();
    }

    /** A parameter of the estimator's main law, whose p comes first, in each bin of a row's selection and estimator. */
    Sheet estimates(Row of, String parameter) {
        Sheet all = table("estimates").like(of, "selection", "estimator");
        return all.where("parameter", "p")
                .any()
                .map(main -> all.like(main, "model"))
                .orElse(all)
                .where("parameter", parameter);
    }

    /** The label of a view of one bin. A lone sequence has no bins, and needs none. */
    String viewOfBin(Sheet bin) {
        return binLows.isEmpty() ? "" : bin.label("selection") + " · " + binName(bin.first());
    }

    String binColour(Row row) {
        return colourAt(row.number("bin_low"));
    }

    /** The colour of the bin that holds a magnitude. */
    String colourAt(double magnitude) {
        return Colours.ordered(
                (int) binLows.stream()
                                .filter(low -> Magnitudes.reaches(magnitude, low))
                                .count()
                        - 1,
                binLows.size());
    }

    String binName(Row row) {
        String low = Words.magnitude(row.number("bin_low"));
        return Double.isNaN(binHigh(row)) ? "M ≥ " + low : "M " + low + "–" + Words.magnitude(binHigh(row));
    }

    /** Where a bin stands in p(M). As in the fitted line, an open bin is as wide as the one below it. */
    double binCentre(Row row) {
        double low = row.number("bin_low");
        if (!Double.isNaN(binHigh(row))) {
            return (low + binHigh(row)) / 2;
        }
        Sheet below = table("bins").like(row, "selection").where(bin -> bin.number("bin_low") < low);
        return below.isEmpty() ? low : low + (below.most("bin_high") - below.most("bin_low")) / 2;
    }

    private double binHigh(Row row) {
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
