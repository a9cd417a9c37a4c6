package org.aftershock.report;

import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Series.Kind;

/** Lolli and Gasperini's comparison of decay laws. Each law keeps its colour throughout. */
final class LawFigures {
    private static final String CRITERION = "aicc";

    private final ReportData results;
    private final List<String> laws;

    LawFigures(ReportData results) {
        this.results = results;
        laws = results.table("law_scores").groups("model").stream()
                .map(law -> law.label("model"))
                .toList();
    }

    List<Block> blocks() {
        ReportTable stacks = results.table("law_scores")
                .where(row -> !row.has("mainshock_id"))
                .where("sweep", "none");
        return List.of(
                Block.Figure.half(
                        "laws",
                        "Decay laws compared",
                        "Each line is one law fitted to the observed rates, which are the points; none has a background, so all miss a rate that levels off.",
                        results.table("law_curves").binsFromTheTop().map(this::curves)),
                Block.Figure.half(
                        "law-ranks",
                        "The laws ranked",
                        "The shortest bar is the best law by the corrected Akaike criterion; a gap under about 2 decides nothing, and clustering inflates the gaps.",
                        stacks.binsFromTheTop().map(this::ranks)),
                wins("start", "Wins by start time", "as the fit starts later", Axis.log("Start of the fit (days)")),
                wins(
                        "magnitude",
                        "Wins by minimum magnitude",
                        "as small aftershocks are left out",
                        Axis.linear("Least aftershock magnitude less the mainshock's")));
    }

    private String colour(ReportTable law) {
        return Colours.distinct(laws.indexOf(law.label("model")));
    }

    private Plot curves(ReportTable bin) {
        ReportTable observed = results.table("rates")
                .like(bin.first(), "selection", "estimator", "bin_low")
                .where(step -> step.number("rate") > 0);
        Axis y = Axis.log(DecayFigures.RATE);
        Plot plot = new Plot(
                        results.viewOfBin(bin),
                        Axis.log(DecayFigures.LAG),
                        observed.isEmpty()
                                ? y
                                : y.from(observed.least("rate") / 4).to(observed.most("rate") * 4))
                .orElse("No law could be fitted.");
        bin.groups("model")
                .forEach(law -> plot.add(Kind.LINE.of(law.label("model"), colour(law), law.marks("lag_days", "rate"))));
        return plot.add(Kind.POINTS.of(
                "observed",
                Colours.INK,
                observed.marks("lag_days", "rate").map(mark -> mark.sized(2.8).hollowIf(true))));
    }

    private Plot ranks(ReportTable bin) {
        List<ReportRow> ranked =
                bin.where(row -> row.has(CRITERION)).sortedBy(CRITERION).rows();
        double best = bin.least(CRITERION);
        List<String> names = ranked.stream()
                .map(row -> "+" + NumberText.fixed(row.number(CRITERION) - best, 1) + " " + row.text("model"))
                .toList();
        return new Plot(
                        results.viewOfBin(bin),
                        Axis.linear("AICc above the best law's").from(0),
                        Axis.rows(names))
                .orElse("No law could be fitted: " + bin.first().note() + ".")
                .add(Kind.BARS
                        .of(
                                "laws",
                                Colours.GREY,
                                IntStream.range(0, ranked.size())
                                        .mapToObj(i -> Mark.at(ranked.get(i).number(CRITERION) - best, i)
                                                .coloured(Colours.distinct(laws.indexOf(
                                                        ranked.get(i).text("model"))))
                                                .labelled(ranked.get(i).note())))
                        .unlisted());
    }

    private Block wins(String sweep, String title, String when, Axis x) {
        ReportTable all = results.table("law_wins").where("sweep", sweep).where("criterion", CRITERION);
        return Block.Figure.half(
                "wins-by-" + sweep,
                title,
                "The share of single sequences that each law fits best by AICc " + when
                        + "; a c that only stands in for missed events loses its wins.",
                all.views(
                        contest -> {
                            Plot plot = new Plot(
                                            contest.label("selection", "contest"), x, Axis.linear("Sequences won (%)"))
                                    .orElse("No single sequence has enough aftershocks.");
                            contest.groups("model")
                                    .forEach(law -> plot.add(Kind.JOINED.of(
                                            law.label("model"),
                                            colour(law),
                                            law.sortedBy("sweep_value").stream()
                                                    .map(step -> Mark.at(
                                                                    step.number("sweep_value"),
                                                                    100
                                                                            * step.number("wins")
                                                                            / step.number("sequences"))
                                                            .labelled(step.text("wins") + " of "
                                                                    + step.text("sequences"))))));
                            return plot;
                        },
                        "selection",
                        "estimator",
                        "contest"));
    }
}
