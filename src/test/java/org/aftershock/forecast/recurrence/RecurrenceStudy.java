package org.aftershock.forecast.recurrence;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.aftershock.api.Catalog;
import org.aftershock.api.DeclusterSettings;
import org.aftershock.api.ReadSettings;
import org.aftershock.api.RecurrenceSettings;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Outages;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.numeric.Measured;
import org.aftershock.numeric.Vectors;

/** How often Weichert's intervals hold on simulated catalogs, and how well a line foretells a real catalog's later years. Takes the folder of the catalogs. */
final class RecurrenceStudy {
    private static final Completeness PERIODS =
            Completeness.steps(new TreeMap<>(Map.of(year(1900), 5.0, year(1960), 4.0, year(2000), 3.0)));

    private RecurrenceStudy() {}

    public static void main(String[] args) {
        for (double perYear : new double[] {3, 30, 300}) {
            System.out.println(
                    perYear + " a year; b, rate, return period of M 5: " + Arrays.toString(held(perYear, 2000, 0)));
        }
        System.out.println("30 a year, with errors of 0.2 in magnitude: " + Arrays.toString(held(30, 2000, 0.2)));
        for (String name : List.of(
                "horus.csv.gz:2010",
                "scedc-2012:2000",
                "norcal-1995-2019.csv.gz:2008",
                "socal-2008-2026.csv.gz:2017",
                "jma_m45.csv:1990",
                "gcmt.csv.gz:1995",
                "comcat-2004-2025.csv.gz:2015",
                "isc-gem-cat-v1.05.csv.gz:1985")) {
            later(
                    Path.of(args[0], name.substring(0, name.indexOf(':'))),
                    year(Integer.parseInt(name.substring(name.indexOf(':') + 1))));
        }
    }

    /** The shares of Poisson catalogs with b = 1 and so many events a year from M 2.95, in which the 95% intervals hold the truth. */
    static double[] held(double perYear, int catalogs, double magnitudeError) {
        double[] held = new double[3];
        long start = Time.micros(year(1900));
        long end = Time.micros(year(2020));
        double below = 5 * magnitudeError;
        for (int seed = 0; seed < catalogs; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Events.Builder builder = new Events.Builder();
            double gap = (double) (end - start) / (120 * perYear * Math.pow(10, below));
            for (double time = (double) start + gap * random.nextExponential();
                    time < (double) end;
                    time += gap * random.nextExponential()) {
                double magnitude = Math.rint(10
                                * (2.95
                                        - below
                                        - Math.log10(random.nextDouble())
                                        + magnitudeError * random.nextGaussian()))
                        / 10;
                if (Magnitudes.reaches(magnitude, PERIODS.at((long) time))) {
                    builder.add("e", (long) time, 0, 0, 0, magnitude);
                }
            }
            Events events = builder.build();
            Coverage coverage = Coverage.of(events, 0.1, PERIODS, start, end, Outages.NONE);
            Weichert fit = new Weichert(events, coverage, coverage.lowerEdge());
            Optional<Measured> b = fit.b();
            if (b.isPresent()) {
                held[0] += holds(b.get(), 1);
                held[1] += holds(fit.rate(b.get().value()), perYear);
                held[2] += holds(fit.rateFrom(5, b.get()), perYear * Math.pow(10, -2.05));
            }
        }
        return Vectors.map(held, count -> count / catalogs);
    }

    /** The default line of the earlier years, against the declustered count of the later, at the magnitudes of which it expects 3 to 300. */
    private static void later(Path file, Instant split) {
        ZoneRates line = Catalog.read(ReadSettings.DEFAULTS.withEnd(split), List.of(file.toString()))
                .recurrence(RecurrenceSettings.DEFAULTS)
                .whole();
        Catalog all = Catalog.read(file.toString());
        Events mainshocks = all.decluster(DeclusterSettings.DEFAULTS).kept().events();
        double years =
                Time.decimalYear(all.events().times()[all.events().size() - 1]) - Time.decimalYear(Time.micros(split));
        double half = all.inspect().magnitudeStep() / 2;
        StringBuilder text = new StringBuilder(
                Prose.format("%s, from M %.2f, b %.2f:", file.getFileName(), line.minMagnitude(), line.b()));
        for (ZoneRates.ReturnPeriod period :
                Lists.where(line.returnPeriods(), own -> years / own.years() > 3 && years / own.years() < 300)) {
            int came = mainshocks
                    .where(i -> mainshocks.times()[i] >= Time.micros(split)
                            && Magnitudes.reaches(mainshocks.magnitudes()[i], period.magnitude()))
                    .size();
            text.append(Prose.format(
                    " M %.1f%s %d of %.1f;",
                    period.magnitude(),
                    period.contradictsLine() ? "*" : "",
                    came,
                    years / period.years() * Math.pow(10, line.b() * half)));
        }
        System.out.println(text);
    }

    private static int holds(Measured value, double truth) {
        return value.low() <= truth && truth <= value.high() ? 1 : 0;
    }

    private static Instant year(int year) {
        return Time.parse(Integer.toString(year));
    }
}
