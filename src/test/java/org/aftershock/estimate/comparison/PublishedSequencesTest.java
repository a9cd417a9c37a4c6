package org.aftershock.estimate.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.aftershock.RealData;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.Time;
import org.aftershock.catalog.Vicinity;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.job.JobFile;
import org.aftershock.pipeline.Stages;
import org.junit.jupiter.api.Test;

/** Refits the simple Californian sequences of Lolli and Gasperini's Table 1, whose exponents are in bench/published.csv. */
class PublishedSequencesTest {
    @Test
    void pIsWithinTwoPublishedErrorsForFourSequencesInFive() throws IOException {
        Events events = LoadedCatalog.load(JobFile.parse("catalog: {min_magnitude: 1.5, end: 2005}")
                        .inputs(List.of(RealData.path("catalogs/scedc-2012").toString()))
                        .job(Stages.SCHEMA)
                        .catalog())
                .events();
        List<String[]> published = Files.readAllLines(Path.of("bench/published.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].equals("lolli-gasperini"))
                .toList();
        assertThat(published)
                .hasSize(35)
                .filteredOn(row -> {
                    double[] lags = lags(events, row[2]);
                    return lags.length >= 100
                            && Math.abs(LawFit.of(
                                                            OmoriLaw.OMORI_UTSU,
                                                            false,
                                                            Lags.exact(
                                                                    lags,
                                                                    Arrays.stream(lags)
                                                                            .map(lag -> 1)
                                                                            .toArray(),
                                                                    lags[0],
                                                                    lags[lags.length - 1]))
                                                    .value("p")
                                            - Double.parseDouble(row[3]))
                                    <= 2 * Double.parseDouble(row[4]);
                })
                .hasSizeGreaterThanOrEqualTo(28);
    }

    /** The paper's rule: a year of the shallow events from 3.5 under the mainshock, within its Gardner-Knopoff radius. */
    private static double[] lags(Events events, String date) {
        int main = MainshockLookup.row(events, date);
        double magnitude = events.magnitudes()[main];
        Vicinity near = Vicinity.of(events, main, Math.pow(10, 0.1238 * magnitude + 0.983), Time.DAYS_PER_YEAR);
        return Arrays.stream(near.aftershocks())
                .filter(i -> Magnitudes.reaches(near.events().magnitudes()[i], magnitude - 3.5)
                        && near.events().depthsKm()[i] < 40)
                .mapToDouble(near::lagDays)
                .toArray();
    }
}
