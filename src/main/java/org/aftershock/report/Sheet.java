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
record Sheet(List<Row> rows) {
    Stream<Row> stream() {
        return rows.stream();
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    Row first() {
        return rows.get(0);
    }

    Optional<Row> any() {
        return stream().findFirst();
    }

    Sheet where(Predicate<Row> wanted) {
        return new Sheet(stream().filter(wanted).toList());
    }

    Sheet where(String column, Object value) {
        return where(row -> value.equals(row.get(column)));
    }

    /** The rows that agree with another table's row in these columns. */
    Sheet like(Row other, String... columns) {
        return where(
                row -> Arrays.stream(columns).allMatch(column -> Objects.equals(row.get(column), other.get(column))));
    }

    Sheet sortedBy(String column) {
        return new Sheet(stream()
                .sorted(Comparator.comparingDouble(row -> row.number(column)))
                .toList());
    }

    /** The groups of rows that agree in these columns, in order of first appearance. */
    List<Sheet> groups(String... columns) {
        Map<List<String>, List<Row>> groups = new LinkedHashMap<>();
        for (Row row : rows) {
            groups.computeIfAbsent(Arrays.stream(columns).map(row::text).toList(), key -> new ArrayList<>())
                    .add(row);
        }
        return groups.values().stream().map(Sheet::new).toList();
    }

    /** The rows of each selection, estimator and bin. The largest mainshocks, with the least background, come first. */
    Stream<Sheet> binsFromTheTop() {
        return groups("selection", "estimator").stream()
                .flatMap(all -> all.groups("bin_low").stream()
                        .sorted(Comparator.comparingDouble(bin -> -bin.first().number("bin_low"))));
    }

    /** One plot for each group. */
    Stream<Plot> views(Function<Sheet, Plot> plot, String... columns) {
        return groups(columns).stream().map(plot);
    }

    /** The name of a group: its first row's values in these columns. */
    String label(String... columns) {
        return Arrays.stream(columns).map(first()::text).collect(Collectors.joining(" · "));
    }

    Stream<Mark> marks(String x, String y) {
        return stream().map(row -> row.mark(x, y));
    }

    DoubleStream numbers(String column) {
        return stream().mapToDouble(row -> row.number(column)).filter(Double::isFinite);
    }

    double least(String column) {
        return numbers(column).min().orElse(Double.NaN);
    }

    double most(String column) {
        return numbers(column).max().orElse(Double.NaN);
    }

    /** The first row's {@code value}; NaN if there is none. */
    double value() {
        return isEmpty() ? Double.NaN : first().number("value");
    }
}
