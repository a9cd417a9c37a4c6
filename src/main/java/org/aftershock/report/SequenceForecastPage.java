package org.aftershock.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Prose;
import org.aftershock.contract.TableValues;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;
import org.aftershock.forecast.CountDistribution;
import org.aftershock.forecast.EarlierForecast;
import org.aftershock.forecast.OrdinaryRate;
import org.aftershock.forecast.ReasenbergJones;
import org.aftershock.forecast.SequenceForecast;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Page;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series.Kind;

/** The forecast of one sequence as a page for the public. Only its last section names a setting or a model. */
public final class SequenceForecastPage {
    private static final int MOST_POINTS = 2000;
    private static final double FELT = 3;

    private final SequenceForecast forecast;
    private final Events events;

    private SequenceForecastPage(SequenceForecast forecast) {
        this.forecast = forecast;
        events = forecast.events();
    }

    public static Page of(SequenceForecast forecast, Wording wording) {
        SequenceForecastPage page = new SequenceForecastPage(forecast);
        List<Warning> warnings = forecast.warnings();
        return new Page(
                "Aftershock forecast",
                "After " + page.name(forecast.mainshock()),
                List.of(
                        page.answer(warnings),
                        page.numbers(),
                        page.record(),
                        Section.of(
                                "For specialists",
                                TextBlocks.plain(null, List.of(SequenceText.basis(forecast))),
                                TextBlocks.warnings(wording.of(warnings)),
                                Block.Figure.half(
                                        "so-far",
                                        "The aftershocks so far",
                                        "Small ones are missed at first. The forecast counts those above the line.",
                                        Stream.of(page.soFar())))));
    }

    private Section answer(List<Warning> warnings) {
        SequenceForecast.Span week = SequenceForecast.WEEK;
        CountDistribution felt = forecast.counts(week, FELT);
        List<String> caveats = warnings.stream()
                .flatMap(warning -> ForecastCaveats.of(warning).stream())
                .distinct()
                .collect(Collectors.toList());
        if (forecast.model() instanceof ReasenbergJones) {
            caveats.add(ForecastCaveats.NO_BURSTS);
        } else if (forecast.counts(week, SequenceForecast.DAMAGING).probability() < ForecastCaveats.SMALL_CHANCE) {
            caveats.add(ForecastCaveats.SMALL_CHANCES_RUN_LOW);
        }
        List<Block.Entry> answers = new ArrayList<>(
                List.of(
                        chanceEntry(
                                "The chance of a damaging earthquake, of magnitude 5 or more",
                                SequenceForecast.DAMAGING),
                        chanceEntry(
                                Prose.format(
                                        "The chance of another as large as this one, magnitude %.1f, or larger",
                                        forecast.magnitude()),
                                forecast.magnitude()),
                        new Block.Entry(
                                "Earthquakes that can be felt nearby, of magnitude 3 or more",
                                range(felt) + " in the next week",
                                List.of(
                                        "About " + NumberText.count(felt.fractile(0.5))
                                                + " is typical. They become rarer with time, but not smaller, and a large one raises the chances again."))));
        if (!caveats.isEmpty()) {
            answers.add(new Block.Entry("Read these numbers with care", null, caveats));
        }
        answers.add(new Block.Entry(
                null, null, List.of("This holds " + SequenceText.scope(forecast) + ". " + SequenceText.DISCLAIMER)));
        return Section.of(
                "Forecast",
                TextBlocks.plain(
                        null,
                        forecast.mainshock() == forecast.named()
                                ? List.of()
                                : List.of("A larger earthquake "
                                        + (forecast.mainshock() > forecast.named() ? "has followed " : "came before ")
                                        + name(forecast.named())
                                        + ". This forecast takes the larger one as the mainshock: "
                                        + name(forecast.mainshock()) + ".")),
                new Block.Text(Block.Width.MINOR, "plain", answers),
                Block.Figure.half(
                                "zone",
                                "Where the forecast holds",
                                "It counts the earthquakes inside the circle. Shaking from a large one reaches beyond it (coastlines: Natural Earth).",
                                Stream.of(ZoneMap.of(forecast)))
                        .at(Block.Width.MAJOR),
                large("Other large earthquakes so far", forecast.largeSoFar()));
    }

    private Block.Entry chanceEntry(String heading, double least) {
        double week = forecast.counts(SequenceForecast.WEEK, least).probability();
        return new Block.Entry(
                heading,
                ForecastPages.chance(week) + " in the next week",
                List.of("In the next day it is "
                        + ForecastPages.chance(
                                forecast.counts(SequenceForecast.DAY, least).probability()) + "."
                        + forecast.ordinary()
                                .map(rate -> " In an ordinary week here it is " + SequenceText.ordinaryWeek(rate, least)
                                        + ".")
                                .orElse("")));
    }

    private Section numbers() {
        Optional<OrdinaryRate> ordinary = forecast.ordinary();
        return Section.of(
                "Chances and numbers",
                table(
                        "The chance of at least one earthquake",
                        (span, least) -> ForecastPages.chance(
                                forecast.counts(span, least).probability()),
                        least -> ordinary.map(rate -> SequenceText.ordinaryWeek(rate, least))
                                .orElse("")),
                table(
                        "How many to expect, 19 times in 20",
                        (span, least) -> range(forecast.counts(span, least))
                                + forecast.happened(span, least).stream()
                                        .mapToObj(count -> " (" + NumberText.count(count) + " came)")
                                        .collect(Collectors.joining()),
                        least -> ""),
                TextBlocks.plain(
                        null,
                        List.of(
                                "The high ends are what would follow a still larger earthquake; the forecast does not know how large a one the faults here allow."
                                        + " In past sequences, the chance of a larger earthquake within a year has been too high.")),
                large("Large earthquakes that came after this forecast, within a year", forecast.largeLater()));
    }

    private Block table(
            String title, BiFunction<SequenceForecast.Span, Double, String> cell, DoubleFunction<String> ordinary) {
        List<String> headings = new ArrayList<>(List.of("<Magnitude"));
        SequenceForecast.SPANS.forEach(span -> headings.add("Next " + SequenceText.span(span)));
        headings.add("An ordinary week");
        return Block.Listing.table(
                title, true, headings, forecast.magnitudes().stream().map(least -> {
                    List<String> row = new ArrayList<>(List.of(TableValues.plain(least) + " or more"
                            + (least == forecast.magnitude() ? " (the mainshock's)" : "")));
                    SequenceForecast.SPANS.forEach(span -> row.add(cell.apply(span, least)));
                    row.add(ordinary.apply(least));
                    return row;
                }));
    }

    private Block large(String title, int[] rows) {
        return Block.Listing.table(
                SequenceText.listTitle(title, rows),
                true,
                List.of("<Time (UTC)", "Magnitude", "<Where"),
                SequenceText.listed(rows)
                        .mapToObj(row -> List.of(
                                SequenceText.minute(events.times()[row]),
                                NumberText.fixed(events.magnitudes()[row], 1),
                                SequenceText.place(forecast, row))));
    }

    private Section record() {
        List<EarlierForecast> earlier = EarlierForecast.of(forecast);
        return Section.of(
                "Earlier forecasts",
                TextBlocks.plain(
                        null,
                        List.of(
                                earlier.isEmpty()
                                        ? "The sequence is too young for an earlier forecast to be checked."
                                        : "This is what the same method would have said earlier in this sequence, knowing only the earthquakes until then. About 1 range in 20 should miss.")),
                Block.Listing.table(
                        "How they would have fared",
                        true,
                        List.of("<From (UTC)", "<Until", "<Magnitude", "Expected", "Came", "<Outcome"),
                        earlier.stream()
                                .map(then -> List.of(
                                        SequenceText.minute(then.start()),
                                        SequenceText.minute(then.end()),
                                        TableValues.plain(then.least()) + " or more",
                                        NumberText.count(then.low()) + " to " + NumberText.count(then.high()),
                                        NumberText.count(then.came()),
                                        then.held()
                                                ? "within the range"
                                                : then.came() > then.high()
                                                        ? "more than expected"
                                                        : "fewer than expected"))));
    }

    private Plot soFar() {
        Events later = forecast.soFar();
        double first = Math.min(1e-3, forecast.days() / 10);
        return new Plot(
                        "",
                        Axis.log("Days since the mainshock"),
                        Axis.linear("Magnitude")
                                .to(Arrays.stream(later.magnitudes()).reduce(forecast.magnitude(), Math::max) + 0.3))
                .add(Kind.POINTS.of(
                        later.size() > MOST_POINTS ? "the 2,000 largest aftershocks" : "aftershocks",
                        Colours.BLUE,
                        Arrays.stream(later.largestFirst())
                                .limit(MOST_POINTS)
                                .mapToObj(i -> Mark.at(
                                                Time.days(later.times()[i] - forecast.origin()), later.magnitudes()[i])
                                        .sized(2.2))))
                .add(Kind.DASHED.of(
                        "counted from here up",
                        Colours.RED,
                        IntStream.rangeClosed(0, 120)
                                .mapToDouble(k -> first * Math.pow(forecast.days() / first, k / 120.0))
                                .mapToObj(lag -> Mark.at(lag, forecast.model().completeness(lag)))))
                .orElse("No time has passed yet.");
    }

    private String name(int row) {
        return Prose.format(
                "the magnitude %.1f earthquake of %s UTC",
                events.magnitudes()[row], SequenceText.minute(events.times()[row]));
    }

    private static String range(CountDistribution counts) {
        return NumberText.count(counts.fractile(0.025)) + " to " + NumberText.count(counts.fractile(0.975));
    }
}
