package org.aftershock.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;

/** Some rows of one table. */
public record ReportTable(List<ReportRow> rows) {
    Stream<ReportRow> stream() {
        return rows.stream();
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    ReportRow first() {
        return rows.get(0);
    }

    public Optional<ReportRow> any() {
        return stream().findFirst();
    }

    ReportTable where(Predicate<ReportRow> wanted) {
        return new ReportTable(stream().filter(wanted).toList());
    }

    ReportTable where(String column, Object value) {
        return where(row -> value.equals(row.get(column)));
    }

    /** The rows that agree with another table's row in these columns. */
    ReportTable like(ReportRow other, String... columns) {
        return where(
                row -> Arrays.stream(columns).allMatch(column -> Objects.equals(row.get(column), other.get(column))));
    }

    ReportTable sortedBy(String column) {
        return new ReportTable(stream()
                .sorted(Comparator.comparingDouble(row -> row.number(column)))
                .toList());
    }

    /** The groups of rows that agree in these columns, in order of first appearance. */
    public List<ReportTable> groups(String... columns) {
        Map<List<String>, List<ReportRow>> groups = new LinkedHashMap<>();
        for (ReportRow row : rows) {
            groups.computeIfAbsent(Arrays.stream(columns).map(row::text).toList(), key -> new ArrayList<>())
                    .add(row);
        }
        return groups.values().stream().map(ReportTable::new).toList();
    }

    /** The rows of each selection, estimator and bin. The largest mainshocks, with the least background, come first. */
    Stream<ReportTable> binsFromTheTop() {
        return groups("selection", "estimator").stream()
                .flatMap(all -> all.groups("bin_low").stream()
                        .sorted(Comparator.comparingDouble(bin -> -bin.first().number("bin_low"))));
    }

    /** One plot for each group. */
    Stream<Plot> views(Function<ReportTable, Plot> plot, String... columns) {
        return groups(columns).stream().map(plot);
    }

    /** The name of a group: its first row's values in these columns. */
    public String label(String... columns) {
        return Arrays.stream(columns).map(first()::text).collect(Collectors.joining(" · "));
    }

    Stream<Mark> marks(String x, String y) {
        return stream().map(row -> row.mark(x, y));
    }

    DoubleStream numbers(String column) {
        return stream().mapToDouble(row -> row.number(column)).filter(Double::isFinite);
    }

    public double least(String column) {
        return numbers(column).min().orElse(Double.NaN);
    }

    public double most(String column) {
        return numbers(column).max().orElse(Double.NaN);
    }

    /** The first row's {@code value}; NaN if there is none. */
    double value() {
        return isEmpty() ? Double.NaN : first().number("value");
    }
}
