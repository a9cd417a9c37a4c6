package org.aftershock.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aftershock.catalog.BWindow;
import org.aftershock.contract.Lists;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Series;
import org.jspecify.annotations.Nullable;

/** b through time. No level is marked as safe or dangerous, since such a call turns on small choices. */
public final class BWindowFigures {
    public static final List<String> HEADINGS = List.of("from (days)", "to", "Mc", "b", "b-positive");

    private static final String CAPTION =
            "Successive windows of equally many events, each from its own Mc, with one standard error."
                    + " Events that are missed after a large shock lower b, and b-positive far less. A change is no forecast.";

    private BWindowFigures() {}

    public static List<String> cells(BWindow.Lagged window) {
        return List.of(
                NumberText.brief(window.startDays()),
                NumberText.brief(window.endDays()),
                NumberText.magnitude(window.mc()),
                NumberText.plusOrMinus(window.b(), window.bError(), 2),
                NumberText.plusOrMinus(window.bPositive(), window.bPositiveError(), 2));
    }

    static Block.Figure ofCatalog(List<BWindow.Dated> windows) {
        ToDoubleFunction<BWindow.Dated> middle = own -> (Axis.year(own.start()) + Axis.year(own.end())) / 2;
        return figure(
                Axis.years(),
                Lists.map(windows, own -> mark(middle.applyAsDouble(own), own.b(), own.bError(), own.mc())),
                Lists.map(
                        windows,
                        own -> mark(middle.applyAsDouble(own), own.bPositive(), own.bPositiveError(), own.mc())));
    }

    static Block.Figure ofSequence(List<BWindow.Lagged> windows) {
        ToDoubleFunction<BWindow.Lagged> middle = own -> Math.sqrt(own.startDays() * own.endDays());
        return figure(
                Axis.log(DecayFigures.LAG),
                Lists.map(windows, own -> mark(middle.applyAsDouble(own), own.b(), own.bError(), own.mc())),
                Lists.map(
                        windows,
                        own -> mark(middle.applyAsDouble(own), own.bPositive(), own.bPositiveError(), own.mc())));
    }

    private static Mark mark(double at, @Nullable Double b, @Nullable Double error, double mc) {
        return Mark.at(at, b).plusOrMinus(error).labelled("from M " + NumberText.magnitude(mc));
    }

    private static Block.Figure figure(Axis time, List<Mark> plain, List<Mark> positive) {
        Plot plot = new Plot(time, Axis.linear("Gutenberg-Richter b").spanning(0.6))
                .compare("b", plain.stream())
                .add(Series.Kind.JOINED.of("b-positive", Colours.INK, positive.stream()))
                .orElse("No window has a b-value.");
        return Block.Figure.half(
                "b-by-window", "b through time", CAPTION, plain.isEmpty() ? Stream.empty() : Stream.of(plot));
    }
}
