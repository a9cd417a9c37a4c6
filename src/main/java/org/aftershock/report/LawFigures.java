package org.aftershock.report;

import static org.aftershock.contract.TableValues.orNaN;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.comparison.LawCurve;
import org.aftershock.estimate.comparison.LawScore;
import org.aftershock.estimate.comparison.LawWins;
import org.aftershock.estimate.table.Rate;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Series.Kind;

/** Lolli and Gasperini's comparison of decay laws. Each law keeps its colour throughout. */
final class LawFigures {
    private final ReportData results;
    private final List<String> laws;

    LawFigures(ReportData results) {
        this.results = results;
        laws = results.rows(LawScore.class).map(LawScore::model).distinct().toList();
    }

    List<Block> blocks() {
        ReportTable<LawScore> stacks = results.rows(LawScore.class)
                .where(row -> row.mainshockId() == null)
                .where(LawScore::sweep, "none");
        return List.of(
                Block.Figure.half(
                        "laws",
                        "Decay laws compared",
                        "Each line is one law fitted to the observed rates, which are the points; none has a background, so all miss a rate that levels off.",
                        ReportData.binsFromTheTop(results.rows(LawCurve.class)).map(this::curves)),
                Block.Figure.half(
                        "law-ranks",
                        "The laws ranked",
                        "The shortest bar is the best law by the corrected Akaike criterion; a gap under about 2 decides nothing, and clustering inflates the gaps.",
                        ReportData.binsFromTheTop(stacks).map(this::ranks)),
                wins("start", "Wins by start time", "as the fit starts later", Axis.log("Start of the fit (days)")),
                wins(
                        "magnitude",
                        "Wins by minimum magnitude",
                        "as small aftershocks are left out",
                        Axis.linear("Least aftershock magnitude less the mainshock's")));
    }

    private String colour(String law) {
        return Colours.distinct(laws.indexOf(law));
    }

    private Plot curves(ReportTable<LawCurve> bin) {
        ReportTable<Rate> observed =
                results.rows(Rate.class).where(bin.first()::sameBin).where(step -> step.rate() > 0);
        Plot plot = new Plot(
                        results.viewOfBin(bin.first()),
                        Axis.log(DecayFigures.LAG),
                        observed.logAxis(DecayFigures.RATE, Rate::rate))
                .orElse("No law could be fitted.");
        for (ReportTable<LawCurve> law : bin.groups(LawCurve::model)) {
            String name = law.first().model();
            plot.add(Kind.LINE.of(name, colour(name), law.marks(LawCurve::lagDays, LawCurve::rate)));
        }
        return plot.add(Kind.POINTS.of(
                "observed",
                Colours.INK,
                observed.marks(Rate::lagDays, Rate::rate)
                        .map(mark -> mark.sized(2.8).hollowIf(true))));
    }

    private Plot ranks(ReportTable<LawScore> bin) {
        List<LawScore> ranked =
                bin.where(row -> row.aicc() != null).sortedBy(LawScore::aicc).rows();
        double best = bin.least(LawScore::aicc);
        List<String> names =
                Lists.map(ranked, row -> "+" + NumberText.fixed(orNaN(row.aicc()) - best, 1) + " " + row.model());
        Stream<Mark> bars = IntStream.range(0, ranked.size())
                .mapToObj(i -> Mark.at(orNaN(ranked.get(i).aicc()) - best, i)
                        .coloured(colour(ranked.get(i).model()))
                        .labelled(ranked.get(i).note()));
        Axis gap = Axis.linear("AICc above the best law's").from(0);
        return new Plot(results.viewOfBin(bin.first()), gap, Axis.rows(names))
                .orElse("No law could be fitted: " + bin.first().note() + ".")
                .add(Kind.BARS.of("laws", Colours.GREY, bars).unlisted());
    }

    private Block wins(String sweep, String title, String when, Axis x) {
        ReportTable<LawWins> all =
                results.rows(LawWins.class).where(LawWins::sweep, sweep).where(LawWins::criterion, "aicc");
        return Block.Figure.half(
                "wins-by-" + sweep,
                title,
                "The share of single sequences that each law fits best by AICc " + when
                        + "; a c that only stands in for missed events loses its wins.",
                all.views(contest -> contest(contest, x), ReportData::viewOf, LawWins::contest));
    }

    private Plot contest(ReportTable<LawWins> contest, Axis x) {
        Plot plot = new Plot(
                        contest.first().selection() + " · " + contest.first().contest(),
                        x,
                        Axis.linear("Sequences won (%)"))
                .orElse("No single sequence has enough aftershocks.");
        for (ReportTable<LawWins> law : contest.groups(LawWins::model)) {
            String name = law.first().model();
            Stream<Mark> marks = law.sortedBy(LawWins::sweepValue)
                    .map(step -> Mark.at(step.sweepValue(), 100.0 * step.wins() / step.sequences())
                            .labelled(step.wins() + " of " + step.sequences()));
            plot.add(Kind.JOINED.of(name, colour(name), marks));
        }
        return plot;
    }
}
