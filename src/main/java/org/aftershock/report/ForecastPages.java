package org.aftershock.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.aftershock.catalog.Time;
import org.aftershock.forecast.EtasForecast.OutlookRow;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Page;
import org.aftershock.report.page.Section;

/** Regional forecasts as pages that a non-specialist can read. */
public final class ForecastPages {
    private ForecastPages() {}

    /** A probability in words that claim no more precision than it has. */
    public static String chance(double probability) {
        if (probability > 0.99) {
            return "over 99%";
        }
        if (probability < 1e-5) {
            return "under 1 in 100,000";
        }
        return probability >= 0.0095
                ? Math.round(100 * probability) + "%"
                : "1 in "
                        + NumberText.count(new BigDecimal(1 / probability)
                                .round(new MathContext(1))
                                .doubleValue());
    }

    /** A share of simulated catalogs says nothing under a few of them. */
    public static String chance(double share, double catalogs) {
        return share * catalogs < 3 ? "under " + chance(3 / catalogs) : chance(share);
    }

    /** The page of an ETAS forecast on its own. */
    public static Page of(String source, ReportData tables, List<String> warnings) {
        return new Page(
                "Earthquake forecast",
                "From the ETAS fit in " + NumberText.fileName(source),
                List.of(section(tables, warnings)));
    }

    static Section section(ReportData tables, List<String> warnings) {
        ReportTable<OutlookRow> outlook = tables.rows(OutlookRow.class);
        return outlook.isEmpty()
                ? Section.of("Forecast")
                : Section.of(
                        "Forecast",
                        TextBlocks.plain(
                                null,
                                List.of(
                                        "For the whole region, from "
                                                + SequenceText.minute(Time.micros(
                                                        outlook.first().start())) + " to "
                                                + SequenceText.minute(Time.micros(
                                                        outlook.first().end())) + " UTC, by "
                                                + NumberText.count(outlook.most(OutlookRow::catalogs))
                                                + " simulated continuations of the catalog.",
                                        SequenceText.DISCLAIMER)),
                        TextBlocks.warnings(warnings),
                        Block.Listing.table(
                                "Chances and numbers",
                                true,
                                List.of("<Magnitude", "Chance of at least one", "Median", "19 times in 20", "Came"),
                                outlook.stream()
                                        .map(row -> List.of(
                                                NumberText.magnitude(row.magnitude()) + " or more",
                                                chance(row.probability(), (double) row.catalogs()),
                                                NumberText.count(row.median()),
                                                NumberText.count(row.low()) + " to " + NumberText.count(row.high()),
                                                row.observed() != null ? NumberText.count(row.observed()) : ""))),
                        EpicentreMap.expected(tables, outlook.least(OutlookRow::magnitude)));
    }
}
