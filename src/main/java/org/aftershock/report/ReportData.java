package org.aftershock.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.MagnitudeCounts.YearRow;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.contract.Lists;
import org.aftershock.contract.OfBin;
import org.aftershock.contract.OfEstimator;
import org.aftershock.contract.OfSelection;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.partition.layout.Overview.LargeEvent;
import org.aftershock.partition.stacking.BinRow;
import org.aftershock.report.page.Colours;

/** A run's small tables, with selections in the job's order and omori first, and the bins' names and colours. */
public final class ReportData {
    private static final List<String> FIRST_ESTIMATOR = List.of(OmoriUtsuEstimator.METHOD.name());

    private final Map<Class<? extends Record>, List<? extends Record>> read = new HashMap<>();
    private final Function<Class<? extends Record>, List<? extends Record>> source;
    private final Comparator<Record> order;

    /** The source gives a table's rows by their record, and is asked once for each table that the page shows. */
    public ReportData(Function<Class<? extends Record>, List<? extends Record>> source, List<String> selections) {
        this.source = source;
        order = Comparator.comparingInt(
                        (Record row) -> row instanceof OfSelection of ? rank(of.selection(), selections) : 0)
                .thenComparingInt(row -> row instanceof OfEstimator of ? rank(of.estimator(), FIRST_ESTIMATOR) : 0);
    }

    /** The rows may be of any mixture of tables. */
    public static ReportData of(List<? extends Record> rows) {
        return new ReportData(type -> rows, List.of());
    }

    /** Empty if the run did not write the table. */
    public <R extends Record> ReportTable<R> rows(Class<R> type) {
        List<? extends Record> sorted = read.computeIfAbsent(
                type,
                first -> TableValues.rowsOf(type, source.apply(type)).stream()
                        .sorted(order)
                        .toList());
        return new ReportTable<>(TableValues.rowsOf(type, sorted));
    }

    /** The rows with the selection and estimator of another table's row. */
    <R extends Record & OfEstimator> ReportTable<R> rows(Class<R> type, OfEstimator like) {
        return rows(type).where(like::sameAnalysis);
    }

    /** The catalog's size, magnitudes and years. */
    public String catalogInWords() {
        ReportTable<YearRow> years = rows(YearRow.class).where(year -> year.events() > 0);
        String span = years.numbers(YearRow::year)
                .filter(year -> year == years.least(YearRow::year) || year == years.most(YearRow::year))
                .mapToObj(year -> Long.toString((long) year))
                .collect(Collectors.joining("–"));
        return NumberText.count(years.numbers(YearRow::events).sum()) + " earthquakes of " + span + ", up to M "
                + NumberText.fixed(rows(LargeEvent.class).most(LargeEvent::magnitude), 1);
    }

    /** One quantity across bins, for each selection and estimator that gives it. */
    ReportTable<Scaling> scaling(String quantity) {
        return rows(Scaling.class).where(Scaling::quantity, quantity);
    }

    /** The same, for the selection and estimator of a row. */
    ReportTable<Scaling> scaling(OfEstimator of, String quantity) {
        return scaling(quantity).where(of::sameAnalysis);
    }

    /** Each selection's leading slope of p(M): that of omori, or else of its first estimator. */
    List<Scaling> leadingSlopes() {
        return Lists.map(scaling("p_slope").groups(Scaling::selection), ReportTable::first);
    }

    Optional<Scaling> leadingSlope(OfSelection of) {
        return scaling("p_slope").where(of::sameSelection).any();
    }

    /** A parameter of the estimator's main law, whose p comes first, in each bin of a row's selection and estimator. */
    ReportTable<Estimate> estimates(OfEstimator of, String parameter) {
        return ofMainLaw(rows(Estimate.class, of), parameter);
    }

    /** The same among some rows of one estimator. */
    static ReportTable<Estimate> ofMainLaw(ReportTable<Estimate> all, String parameter) {
        return all.where(Estimate::parameter, "p")
                .any()
                .map(main -> all.where(Estimate::model, main.model()))
                .orElse(all)
                .where(Estimate::parameter, parameter);
    }

    /** The rows of each selection, estimator and bin. The largest mainshocks, with the least background, come first. */
    static <R extends OfBin> Stream<ReportTable<R>> binsFromTheTop(ReportTable<R> table) {
        return table.groups(OfBin::selection, OfBin::estimator).stream()
                .flatMap(all -> all.sortedBy(row -> -row.binLow()).groups(OfBin::binLow).stream());
    }

    /** The label of a view of one selection and estimator. */
    static String viewOf(OfEstimator row) {
        return row.selection() + " · " + row.estimator();
    }

    /** The label of a view of one bin. A lone sequence has no bins, and needs none. */
    String viewOfBin(OfBin row) {
        return binLows().isEmpty() ? "" : row.selection() + " · " + binName(row);
    }

    String binColour(OfBin row) {
        return colourAt(row.binLow());
    }

    /** The colour of the bin that holds a magnitude. */
    String colourAt(double magnitude) {
        List<Double> lows = binLows();
        long reached =
                lows.stream().filter(low -> Magnitudes.reaches(magnitude, low)).count();
        return Colours.ordered((int) reached - 1, lows.size());
    }

    String binName(OfBin row) {
        return NumberText.bin(row.binLow(), TableValues.finite(binHigh(row)));
    }

    /** Where a bin stands in p(M). As in the fitted line, an open bin is as wide as the one below it. */
    double binCentre(OfBin row) {
        double low = row.binLow();
        if (!Double.isNaN(binHigh(row))) {
            return (low + binHigh(row)) / 2;
        }
        ReportTable<BinRow> below = rows(BinRow.class).where(bin -> bin.sameSelection(row) && bin.binLow() < low);
        return below.isEmpty() ? low : low + (below.most(BinRow::binHigh) - below.most(BinRow::binLow)) / 2;
    }

    private List<Double> binLows() {
        return rows(BinRow.class).stream()
                .map(BinRow::binLow)
                .distinct()
                .sorted()
                .toList();
    }

    private double binHigh(OfBin row) {
        return rows(BinRow.class).where(bin -> bin.binLow() == row.binLow()).most(BinRow::binHigh);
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
