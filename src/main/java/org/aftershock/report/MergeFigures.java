package org.aftershock.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;
import org.aftershock.merge.MergeRows.DoubtRow;
import org.aftershock.merge.MergeRows.OffsetRow;
import org.aftershock.merge.MergeRows.PairRow;
import org.aftershock.merge.MergeRows.RelationRow;
import org.aftershock.merge.MergeRows.SourceRow;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Page;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;

/** How sources were merged: their counts, offsets and regressions, and the doubtful pairs. */
public final class MergeFigures {
    public static final List<String> SOURCE_HEADINGS =
            List.of("<Source", "<From", "<To", "Records", "Also in another", "Kept");
    public static final List<String> OFFSET_HEADINGS =
            List.of("<Source", "<Less", "Pairs", "Time (s)", "Spread (km)", "Magnitude");
    public static final List<String> RELATION_HEADINGS =
            List.of("<Source", "<Type", "<Line", "<Range", "Scatter", "Pairs", "<Method");

    private static final int MOST_VIEWS = 15;
    private static final int DOUBTS_LISTED = 100;

    private MergeFigures() {}

    /** The page of {@code merge --report}. */
    public static Page page(String sources, String accounting, List<String> warnings, ReportData tables) {
        List<Block> opening = List.of(TextBlocks.plain(null, List.of(accounting + ".")), TextBlocks.warnings(warnings));
        return new Page(
                "A merged catalog",
                sources,
                List.of(new Section(
                        "Result", Lists.concat(opening, section(tables).blocks()))));
    }

    public static List<String> cells(SourceRow row) {
        return List.of(
                row.source(),
                row.start() == null ? "" : NumberText.date(row.start()),
                row.end() == null ? "" : NumberText.date(row.end()),
                NumberText.count(row.records()),
                NumberText.count(row.matched()),
                NumberText.count(row.kept()));
    }

    public static List<String> cells(OffsetRow row) {
        return List.of(
                row.otherSource(),
                row.source(),
                NumberText.count(row.matched()),
                NumberText.plusOrMinus(row.seconds(), row.secondsSpread(), 1),
                NumberText.fixed(row.kmSpread(), 1),
                NumberText.plusOrMinus(row.magnitude(), row.magnitudeSpread(), 2));
    }

    public static List<String> cells(RelationRow row) {
        return List.of(
                row.source(),
                Objects.toString(row.scale(), "none"),
                line(row),
                NumberText.range(row.low(), row.high(), end -> NumberText.fixed(end, 1)),
                NumberText.fixed(row.scatter(), 2),
                row.pairs() == 0 ? "" : NumberText.count(row.pairs()),
                row.method() + (row.applied() ? "" : ", not applied"));
    }

    static Section section(ReportData tables) {
        List<ReportTable<PairRow>> pairs =
                tables.rows(PairRow.class).groups(PairRow::source, PairRow::otherSource).stream()
                        .limit(MOST_VIEWS)
                        .toList();
        return Section.of(
                "Merge",
                Block.Listing.table(
                        "Sources, in order of priority",
                        true,
                        SOURCE_HEADINGS,
                        tables.rows(SourceRow.class).map(MergeFigures::cells)),
                Block.Listing.table(
                        "Offsets: the median and spread of the sure matches",
                        true,
                        OFFSET_HEADINGS,
                        tables.rows(OffsetRow.class).map(MergeFigures::cells)),
                Block.Figure.half(
                        "merge-time",
                        "Offsets in time",
                        "A sample of the sure matches. A centroid follows the hypocentre, by longer in a larger earthquake.",
                        pairs.stream()
                                .map(rows -> scatter(
                                                rows,
                                                Axis.linear("Magnitude in "
                                                        + rows.first().source()),
                                                Axis.linear("Offset (s)"),
                                                PairRow::magnitude,
                                                PairRow::seconds)
                                        .add(Series.level("none", Colours.GREY, 0.0)
                                                .unlisted()))),
                Block.Figure.half(
                        "merge-place",
                        "Offsets in place",
                        "Where the second source puts the same earthquakes, seen from the first.",
                        pairs.stream()
                                .map(rows -> scatter(
                                                rows,
                                                Axis.linear("East (km)"),
                                                Axis.linear("North (km)"),
                                                PairRow::eastKm,
                                                PairRow::northKm)
                                        .add(Series.level("none", Colours.GREY, 0.0)
                                                .unlisted())
                                        .add(Series.upright("none", Colours.GREY, 0.0)
                                                .unlisted()))),
                Block.Figure.half(
                                "merge-magnitude",
                                "Magnitudes",
                                "Lines are orthogonal regressions on the sure matches, without those near the least magnitude of either source.",
                                pairs.stream().map(rows -> magnitudes(rows, tables)))
                        .at(Block.Width.MAJOR),
                Block.Listing.table(
                        "Relations between magnitudes",
                        true,
                        RELATION_HEADINGS,
                        tables.rows(RelationRow.class).map(MergeFigures::cells)),
                Block.Listing.table(
                        "The largest doubtful pairs",
                        false,
                        List.of(
                                "<Date",
                                "<Record",
                                "M",
                                "<Other record",
                                "M",
                                "Later (s)",
                                "Apart (km)",
                                "Odds",
                                "<Outcome"),
                        tables.rows(DoubtRow.class)
                                .map(row -> List.of(
                                        NumberText.date(row.time()),
                                        row.source() + ": " + row.recordId(),
                                        NumberText.fixed(row.magnitude(), 1),
                                        row.otherSource() + ": " + row.otherId(),
                                        NumberText.fixed(row.otherMagnitude(), 1),
                                        NumberText.fixed(row.seconds(), 1),
                                        NumberText.fixed(row.distanceKm(), 0),
                                        NumberText.significant(row.odds(), 2),
                                        (row.joined() ? "joined, though " : "left apart, as ") + row.note()))
                                .limit(DOUBTS_LISTED)));
    }

    private static String line(RelationRow row) {
        return NumberText.line(Objects.toString(row.target(), "M'"), row.slope(), row.intercept());
    }

    private static String label(PairRow row) {
        return row.otherSource() + " against " + row.source();
    }

    private static Plot scatter(
            ReportTable<PairRow> rows,
            Axis across,
            Axis up,
            ReportTable.Numeric<PairRow> x,
            ReportTable.Numeric<PairRow> y) {
        return new Plot(label(rows.first()), across, up)
                .add(Kind.POINTS
                        .of("pairs", Colours.BLUE, rows.marks(x, y).map(mark -> mark.sized(2)))
                        .unlisted());
    }

    private static Plot magnitudes(ReportTable<PairRow> rows, ReportData tables) {
        PairRow first = rows.first();
        Plot plot = new Plot(
                label(first),
                Axis.linear("Magnitude in " + first.otherSource()),
                Axis.linear("Magnitude in " + first.source()));
        double low = rows.least(PairRow::otherMagnitude);
        double high = rows.most(PairRow::otherMagnitude);
        plot.add(Kind.DASHED.of("equal", Colours.GREY, Stream.of(Mark.at(low, low), Mark.at(high, high))));
        boolean ofFirstSource =
                first.source().equals(tables.rows(SourceRow.class).first().source());
        List<ReportTable<PairRow>> scales = rows.groups(PairRow::otherScale);
        for (int k = 0; k < scales.size(); k++) {
            ReportTable<PairRow> own = scales.get(k);
            String colour = Colours.distinct(k);
            plot.add(Kind.POINTS.of(
                    Objects.toString(own.first().otherScale(), "pairs"),
                    colour,
                    own.marks(PairRow::otherMagnitude, PairRow::magnitude).map(mark -> mark.sized(2))));
            tables
                    .rows(RelationRow.class)
                    .where(row -> ofFirstSource
                            && row.pairs() > 0
                            && row.source().equals(first.otherSource())
                            && Objects.equals(row.scale(), own.first().otherScale()))
                    .stream()
                    .forEach(row -> plot.add(Kind.LINE.of(
                            line(row),
                            colour,
                            DoubleStream.of(own.least(PairRow::otherMagnitude), own.most(PairRow::otherMagnitude))
                                    .mapToObj(m -> Mark.at(m, row.slope() * m + row.intercept())))));
        }
        return plot;
    }
}
