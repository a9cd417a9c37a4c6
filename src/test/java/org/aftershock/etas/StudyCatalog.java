package org.aftershock.etas;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Sphere;
import org.aftershock.contract.Records;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.job.JobFile;
import org.aftershock.job.Settings;
import org.aftershock.model.Etas;
import org.aftershock.model.Roughness;
import org.aftershock.model.Simulation;
import org.aftershock.model.Thinning;
import org.aftershock.pipeline.Stages;

/**
 * One catalog of the study that calibrates the verdict. Everything about it follows from its number: its ground, size, laws and
 * roughness, and the faults of the network that records it. Real catalogs lend their epicentres, and nothing else.
 */
record StudyCatalog(int number, String ground, boolean smooth, Etas model, double minMagnitude, Events events) {
    /** A real catalog, with the least magnitudes at which such a region is studied. */
    private record Source(String name, String file, List<String> settings, double least, double most) {}

    private static final List<Source> SOURCES = List.of(
            new Source(
                    "southern-california",
                    "catalogs/scedc-2012",
                    List.of("catalog.start=1981", "catalog.region=-121,-114,32,37"),
                    1.5,
                    3.2),
            new Source("northern-california", "catalogs/norcal-1995-2019.csv.gz", List.of(), 2, 3.2),
            new Source("italy", "catalogs/horus.csv.gz", List.of(), 1.5, 3.2),
            new Source("japan", "catalogs/jma-2023-2024.csv.gz", List.of(), 1.5, 4.5),
            new Source("san-jacinto", "etas/san-jacinto.csv.gz", List.of(), 0.5, 1.5),
            new Source("comcat", "catalogs/comcat-2004-2025.csv.gz", List.of(), 4.5, 5.2),
            new Source("global-cmt", "catalogs/gcmt.csv.gz", List.of(), 5, 5.6));

    private static final Map<Path, Events> EPICENTRES = new ConcurrentHashMap<>();

    /** The folder holds the real catalogs. */
    static StudyCatalog draw(int number, Path data) {
        SplittableRandom random = new SplittableRandom(number).split();
        Source source = SOURCES.get(number % SOURCES.size());
        boolean smooth = random.nextDouble() < 0.15;
        double least = Magnitudes.rounded(Math.rint(10 * random.nextDouble(source.least, source.most)) / 10);
        double size = random.nextDouble() < 0.05
                ? Roughness.logUniform(50_000, 250_000, random)
                : Roughness.logUniform(1500, 50_000, random);
        // Events too small to be recorded trigger too.
        double unseen = smooth || size > 50_000 ? 0 : 0.7 * Math.max(0, random.nextDouble(-1, 1));
        Etas model = model(least, unseen, size, smooth, random);
        Events epicentres = smooth && random.nextBoolean()
                ? Events.NONE
                : EPICENTRES.computeIfAbsent(
                        data.resolve(source.file),
                        file -> LoadedCatalog.load(JobFile.defaults()
                                        .set(source.settings)
                                        .inputs(List.of(file.toString()))
                                        .job(Stages.SCHEMA)
                                        .catalog())
                                .events());
        Simulation all = model.simulate(
                random.nextLong(), OptionalInt.of((int) (size * Math.pow(10, model.b() * unseen))), epicentres);
        Events events = new Thinning(random.nextDouble() < 0.8, 1000)
                .apply(all, least >= 4 ? random.nextDouble(2.8, 4.5) : random.nextDouble(3.8, 5))
                .events();
        return new StudyCatalog(
                number,
                epicentres.size() == 0 ? "none" : source.name,
                smooth,
                model,
                least,
                recorded(events, least, smooth, random));
    }

    private static Etas model(double least, double unseen, double size, boolean smooth, SplittableRandom random) {
        double b = random.nextDouble(0.85, 1.2);
        double slope = random.nextDouble() < 0.25 ? 0 : random.nextDouble(-0.1, 0.25);
        double km = Roughness.lengthKm(least);
        double sigma = random.nextDouble(0.25, 0.5);
        double q = random.nextDouble(0.6, 2);
        List<String> settings = new ArrayList<>(List.of(
                "k=1",
                "b=" + b,
                "alpha=" + b * random.nextDouble(0.45, 1.05),
                "min_magnitude=" + (least - unseen),
                "max_magnitude=" + Math.min(9.3, least + Math.log10(size) / b + random.nextDouble(-0.6, 0.9)),
                "p=" + (random.nextDouble(0.95, 1.3) - slope * (1 + unseen)),
                "p_slope=" + slope,
                "c_days=" + Roughness.logUniform(1e-4, 5e-3, random) * Math.max(1, km),
                "c_growth=" + (smooth ? 0 : 0.4 * Math.max(0, random.nextDouble(-1, 1))),
                "background.years=" + Roughness.logUniform(least >= 4 ? 10 : 2, 60, random),
                "background.events_per_day=0.001",
                "background.side_km=" + Math.min(15_000, 600 * km),
                "background.margin_km=" + Math.min(1500, 60 * km),
                "distance.sigma=" + sigma,
                "distance.l0_km=" + 2 * km * Roughness.logUniform(0.08, 0.8, random) * Math.pow(10, -sigma * least),
                "distance.q=" + q,
                "distance.d=" + q,
                "distance.along_rupture=" + (!smooth && random.nextDouble() < 0.3)));
        if (smooth) {
            settings.add("background.smoothing_km=" + km * Roughness.logUniform(5, 30, random));
        }
        Etas unit = Settings.bind(Etas.class, settings);
        double branching = least >= 4 ? random.nextDouble(0.2, 0.7) : random.nextDouble(0.35, 0.9);
        Etas model = Records.with(unit, "k", branching / unit.branchingRatio());
        return smooth ? model : Records.with(model, "roughness", Roughness.draw(least, random));
    }

    /** Some networks mislocate events, round their figures, or miss small events in parts of their region. */
    private static Events recorded(Events all, double least, boolean smooth, SplittableRandom random) {
        double km = Roughness.lengthKm(least);
        double degrees = Math.toDegrees(1 / Sphere.RADIUS_KM);
        double error = smooth ? 0 : km * degrees * Math.max(0, random.nextDouble(-1, 1));
        double missed = smooth ? 0 : 0.8 * Math.max(0, random.nextDouble(-2, 1));
        double wave = 2 * Math.PI / (km * degrees * Roughness.logUniform(100, 600, random));
        DoubleUnaryOperator place = !smooth && least > 2 && random.nextDouble() < 0.2
                ? value -> Math.rint(100 * value) / 100
                : value -> value;
        double[] latitudes = new double[all.size()];
        double[] longitudes = new double[all.size()];
        for (int i = 0; i < latitudes.length; i++) {
            double east = error * random.nextGaussian() / Math.cos(Math.toRadians(all.latitudes()[i]));
            latitudes[i] = place.applyAsDouble(
                    Math.max(-90, Math.min(90, all.latitudes()[i] + error * random.nextGaussian())));
            longitudes[i] = place.applyAsDouble(Math.IEEEremainder(all.longitudes()[i] + east, 360));
        }
        double steps = random.nextBoolean() ? 10 : 100;
        double[] magnitudes = Arrays.stream(all.magnitudes())
                .map(magnitude -> Math.floor(steps * magnitude + 1e-6) / steps)
                .toArray();
        return new Events(all.ids(), all.times(), latitudes, longitudes, all.depthsKm(), magnitudes)
                .where(i -> Magnitudes.reaches(magnitudes[i], least)
                        && all.magnitudes()[i] - least + 1e-6
                                >= missed
                                        * random.nextDouble()
                                        * (1 + Math.sin(wave * latitudes[i]) * Math.sin(wave * longitudes[i])));
    }
}
