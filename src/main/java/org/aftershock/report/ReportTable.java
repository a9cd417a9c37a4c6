package org.aftershock.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.jspecify.annotations.Nullable;

/** Some rows of one table, as the record that wrote them. A column is named by its accessor. */
public record ReportTable<R>(List<R> rows) {
    /** A column of numbers, which may have nulls. */
    @FunctionalInterface
    public interface Numeric<R> {
        @Nullable
        Number of(R row);

        private double orNaN(R row) {
            Number value = of(row);
            return value == null ? Double.NaN : value.doubleValue();
        }
    }

    static <R> ReportTable<R> of(Stream<R> rows) {
        return new ReportTable<>(rows.toList());
    }

    public Stream<R> stream() {
        return rows.stream();
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    R first() {
        return rows.get(0);
    }

    /** The first row's number; NaN if there is none. */
    double first(Numeric<R> column) {
        return isEmpty() ? Double.NaN : column.orNaN(first());
    }

    public Optional<R> any() {
        return stream().findFirst();
    }

    ReportTable<R> where(Predicate<R> wanted) {
        return of(stream().filter(wanted));
    }

    ReportTable<R> where(Function<R, String> column, String value) {
        return where(row -> value.equals(column.apply(row)));
    }

    ReportTable<R> sortedBy(Numeric<R> column) {
        return of(stream().sorted(Comparator.comparingDouble(column::orNaN)));
    }

    /** The groups of rows that agree in these columns, in order of first appearance. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    final List<ReportTable<R>> groups(Function<R, ?>... columns) {
        Function<R, List<?>> key =
                row -> Arrays.stream(columns).map(column -> column.apply(row)).toList();
        return stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList())).values().stream()
                .map(ReportTable::new)
                .toList();
    }

    /** One plot for each group. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    final Stream<Plot> views(Function<ReportTable<R>, Plot> plot, Function<R, ?>... columns) {
        return groups(columns).stream().map(plot);
    }

    <T> Stream<T> map(Function<R, T> function) {
        return stream().map(function);
    }

    Stream<Mark> marks(Numeric<R> x, Numeric<R> y) {
        return map(row -> Mark.at(x.of(row), y.of(row)));
    }

    /** The column's finite values. */
    DoubleStream numbers(Numeric<R> column) {
        return stream().mapToDouble(column::orNaN).filter(Double::isFinite);
    }

    public double least(Numeric<R> column) {
        return numbers(column).min().orElse(Double.NaN);
    }

    public double most(Numeric<R> column) {
        return numbers(column).max().orElse(Double.NaN);
    }

    /** A logarithmic axis that reaches a little beyond the column, so that no interval or curve can stretch it. */
    Axis logAxis(String title, Numeric<R> column) {
        Axis axis = Axis.log(title);
        return isEmpty() ? axis : axis.from(least(column) / 4).to(most(column) * 4);
    }
}
