package org.aftershock.report;

import java.util.List;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;
import org.aftershock.contract.TableValues;
import org.aftershock.partition.layout.Overview;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Page;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series.Kind;
import org.aftershock.selection.clusters.ClusterRow;

/** The page of {@code sequences}. */
public final class SequenceListPage {
    private SequenceListPage() {}

    /** @param overview the whole catalog's, of which the map is used */
    public static Page of(String subtitle, List<ClusterRow> largest, List<String> warnings, List<Record> overview) {
        Stream<Overview.LargeEvent> mainshocks = largest.stream()
                .map(row -> new Overview.LargeEvent(
                        row.mainshockId(), row.time(), row.latitude(), row.longitude(), row.magnitude()));
        ReportData tables =
                ReportData.of(Lists.concat(TableValues.rowsOf(Overview.MapCell.class, overview), mainshocks.toList()));
        Block.Figure map = EpicentreMap.figure(tables);
        Plot sizes = new Plot(Axis.years(), Axis.log("Events in the sequence"))
                .add(Kind.POINTS
                        .of(
                                "mainshocks",
                                Colours.RED,
                                largest.stream()
                                        .map(row -> Mark.at(Axis.year(row.time()), row.events())
                                                .sized(4)
                                                .labelled("M " + NumberText.fixed(row.magnitude(), 1) + ", id "
                                                        + row.mainshockId())))
                        .unlisted());
        return new Page(
                "The largest sequences",
                subtitle,
                List.of(Section.of(
                        "Result",
                        TextBlocks.plain(
                                null,
                                List.of(
                                        largest.isEmpty()
                                                ? "No cluster has more than one event."
                                                : "These are the clusters with the most events. The gap is the mainshock's magnitude less its largest aftershock's.")),
                        TextBlocks.warnings(warnings),
                        Block.Listing.table(
                                "Sequences",
                                true,
                                List.of(
                                        "<Mainshock",
                                        "<Date (UTC)",
                                        "M",
                                        "Latitude",
                                        "Longitude",
                                        "Events",
                                        "Foreshocks",
                                        "Gap",
                                        "Days",
                                        "km"),
                                largest.stream().map(SequenceListPage::cells)),
                        new Block.Figure(
                                map.id(),
                                "Where",
                                "Darker cells hold more events, and rings mark the mainshocks at the top of the list (coastlines: Natural Earth).",
                                map.width(),
                                map.plots()),
                        Block.Figure.half(
                                "sequence-sizes",
                                "When",
                                "A later sequence may have more events only because the network has improved.",
                                largest.isEmpty() ? Stream.empty() : Stream.of(sizes)))));
    }

    private static List<String> cells(ClusterRow row) {
        return List.of(
                row.mainshockId(),
                NumberText.date(row.time()),
                NumberText.fixed(row.magnitude(), 1),
                NumberText.fixed(row.latitude(), 2),
                NumberText.fixed(row.longitude(), 2),
                NumberText.count(row.events()),
                NumberText.count(row.foreshocks()),
                NumberText.fixed(row.magnitudeGap(), 1),
                NumberText.count(row.durationDays()),
                NumberText.count(row.extentKm()));
    }
}
