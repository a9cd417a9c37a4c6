package org.aftershock.report;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.BValue;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Series.Kind;

/** Series and plots drawn straight from events, for the pages of commands that write no tables. */
final class EventPlots {
    private static final int MOST_STEPS = 600;

    private EventPlots() {}

    /** The running count against ascending positions, at no more than some hundreds of them. */
    static Stream<Mark> cumulative(double[] positions) {
        int stride = 1 + positions.length / MOST_STEPS;
        return IntStream.range(0, positions.length)
                .filter(i -> i == 0 || (positions.length - 1 - i) % stride == 0)
                .mapToObj(i -> Mark.at(positions[i], i + 1));
    }

    static Plot frequencies() {
        return new Plot(Axis.linear("Magnitude"), Axis.log("Events of this magnitude and up"));
    }

    /** Adds the cumulative counts, and the Gutenberg-Richter line if there is a b. */
    static Plot addFrequencies(Plot plot, String name, String colour, double[] magnitudes, Optional<BValue> b) {
        double[] sorted = Arrays.stream(magnitudes).sorted().toArray();
        Stream<Mark> marks = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || tenth(sorted[i]) > tenth(sorted[i - 1]))
                .mapToObj(i -> Mark.at(sorted[i], sorted.length - i).sized(3));
        plot.add(Kind.POINTS.of(name, colour, marks));
        b.ifPresent(law -> plot.add(Kind.DASHED.of(
                "b = " + NumberText.fixed(law.b(), 3) + " ± " + NumberText.fixed(law.stdError(), 3),
                colour,
                gutenbergRichter(law.mc(), (double) law.events(), law.b()))));
        return plot;
    }

    /** The law's line, from the events above a magnitude down to one event. */
    static Stream<Mark> gutenbergRichter(double magnitude, double events, double b) {
        return Stream.of(Mark.at(magnitude, events), Mark.at(magnitude + Math.log10(events) / b, 1));
    }

    private static double tenth(double magnitude) {
        return Math.floor(10 * magnitude + 1e-6);
    }
}
