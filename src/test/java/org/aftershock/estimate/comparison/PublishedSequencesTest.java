package org.aftershock.estimate.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aftershock.RealData;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.job.JobFile;
import org.aftershock.pipeline.Stages;
import org.junit.jupiter.api.Test;

/** Refits each simple Californian sequence of Lolli and Gasperini's Table 1, and prints it beside the paper's. */
class PublishedSequencesTest {
    /** Name, year, place, the two magnitudes, the count, the duration, p and its error. */
    private static final Pattern ROW = Pattern.compile(
            "(?m)^(cal\\d\\d)\\t(\\d{4})\\t[\\d .]+\\t(\\d+\\.\\d+)\\t(-\\d+\\.\\d+)\\t(\\d\\.\\d)\\t(\\d\\.\\d)\\s(\\d+)\\t\\d+\\s(\\d\\.\\d\\d)\\t(\\d\\.\\d\\d)");

    /** In four rows the month and day have run together. */
    private static final Pattern DATE = Pattern.compile("\\t\\d+ \\d+\\t");

    @Test
    void pIsWithinTwoPublishedErrorsForAllButThreeOfTheRowsWithALegibleDate() throws IOException {
        Matcher row = ROW.matcher(Files.readString(RealData.path("papers/lolli-gasperini.txt")));
        Events events = LoadedCatalog.load(JobFile.parse("catalog: {min_magnitude: 1.5, end: 2005}")
                        .inputs(List.of(RealData.path("catalogs/scedc-2012").toString()))
                        .job(Stages.SCHEMA)
                        .catalog())
                .events();
        int rows = 0;
        int far = 0;
        while (row.find()) {
            double[] lags = lags(events, row);
            LawFit fit = LawFit.of(
                    OmoriLaw.OMORI_UTSU,
                    false,
                    Lags.exact(lags, Arrays.stream(lags).map(lag -> 1).toArray(), lags[0], lags[lags.length - 1]));
            boolean near = Math.abs(fit.value("p") - number(row, 8)) <= 2 * number(row, 9);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %s | %d | %s ± %s | %.2f ± %.2f | %s |%n",
                    row.group(1),
                    row.group(2),
                    row.group(7),
                    lags.length,
                    row.group(8),
                    row.group(9),
                    fit.value("p"),
                    fit.parameters().get("p").stdError(),
                    near ? "yes" : "no");
            if (DATE.matcher(row.group()).find()) {
                rows++;
                far += near ? 0 : 1;
            }
        }
        assertThat(rows).isGreaterThanOrEqualTo(29);
        assertThat(far).isLessThanOrEqualTo(3);
    }

    private static double number(Matcher row, int group) {
        return Double.parseDouble(row.group(group));
    }

    /** The mainshock is that year's event nearest in place and magnitude, with 0.1 of magnitude counted as 5 km. */
    private static double[] lags(Events events, Matcher row) {
        double magnitude = number(row, 5);
        int main = IntStream.range(0, events.size())
                .filter(i -> events.magnitudes()[i] > 4.5
                        && Time.instant(events.times()[i]).toString().startsWith(row.group(2)))
                .boxed()
                .min(Comparator.comparingDouble(i ->
                        Sphere.distanceKm(events.latitudes()[i], events.longitudes()[i], number(row, 3), number(row, 4))
                                + 50 * Math.abs(events.magnitudes()[i] - magnitude)))
                .orElseThrow();
        double least = number(row, 6);
        IntToDoubleFunction lag = i -> Time.days(events.times()[i] - events.times()[main]);
        return IntStream.range(0, events.size())
                .filter(i -> lag.applyAsDouble(i) > 0
                        && lag.applyAsDouble(i) <= Time.DAYS_PER_YEAR
                        && Magnitudes.reaches(events.magnitudes()[i], least)
                        && events.depthsKm()[i] < 40
                        && events.distanceKm(i, events, main) <= Math.pow(10, 0.1238 * magnitude + 0.983))
                .mapToDouble(lag)
                .sorted()
                .toArray();
    }
}
