package org.aftershock.model;

import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Require;
import org.aftershock.contract.UserError;
import org.aftershock.law.GutenbergRichter;
import org.jspecify.annotations.Nullable;

/** Adds background events to a {@link Cascade}, in as many rounds as it takes to reach the wanted catalog size. */
final class BackgroundGenerator {
    private final Background background;
    private final GutenbergRichter magnitudes;
    private final Events epicentres;
    private final @Nullable Ground ground;
    private final Swarms swarms;
    private final Cascade cascade;
    private final SplittableRandom random;
    private final UnitVector centre;
    private final UnitVector north;
    private final UnitVector east;
    private double meanAdded;

    BackgroundGenerator(
            Background background,
            GutenbergRichter magnitudes,
            Events epicentres,
            @Nullable Ground ground,
            Swarms swarms,
            Cascade cascade) {
        this.ground = ground;
        this.swarms = swarms;
        this.background = background;
        this.magnitudes = magnitudes;
        this.epicentres = epicentres.inTimeOrder();
        this.cascade = cascade;
        this.random = cascade.random();
        this.centre = UnitVector.at(background.latitude(), background.longitude());
        this.north = centre.moved(Sphere.RADIUS_KM * Math.PI / 2, 0);
        this.east = centre.moved(Sphere.RADIUS_KM * Math.PI / 2, Math.PI / 2);
    }

    Simulation simulate(OptionalInt events, Thinning thinning) {
        int wanted = events.orElse(0);
        Require.that(events.isEmpty() || wanted > 0, "the number of events", "must be at least 1, not " + wanted);
        cascade.expect(wanted);
        if (background.mainshockMagnitude() != null) {
            cascade.add(Time.micros(background.start()), centre, background.depthKm(), background.mainshockMagnitude());
        }
        addEvents(background.eventsPerDay() * background.days());
        for (double needed = wanted; ; ) {
            while (cascade.size() < needed) {
                raiseRate(needed);
            }
            Simulation recorded = thinning.apply(cascade.inTimeOrder());
            if (recorded.events().size() >= wanted) {
                return events.isEmpty() ? recorded : recorded.first(wanted);
            }
            needed = 1.02 * cascade.size() * wanted / recorded.events().size();
        }
    }

    /** Aims at half of what is missing, and at most doubles the rate, since cascade sizes have a heavy tail. */
    private void raiseRate(double needed) {
        if (background.eventsPerDay() == 0) {
            throw new UserError("the mainshock's sequence holds fewer events than were asked for. Raise"
                    + " background.mainshock_magnitude, lower min_magnitude, or ask for fewer");
        }
        double missing = needed / Math.max(1, cascade.size()) - 1;
        addEvents(Math.max(1, meanAdded * Math.min(1, missing / 2 + 0.001)));
    }

    private void addEvents(double meanCount) {
        cascade.expect(meanCount);
        meanAdded += meanCount;
        long start = Time.micros(background.start());
        long end = background.end();
        double steady = meanCount * (1 - swarms.share());
        for (double arrival = cascade.exponential(); arrival < steady; arrival += cascade.exponential()) {
            cascade.add(random.nextLong(start, end), place(), background.depthKm(), magnitudes.draw(random));
        }
        if (swarms.share() > 0) {
            double count = meanCount * swarms.share() / swarms.events();
            for (double arrival = cascade.exponential(); arrival < count; arrival += cascade.exponential()) {
                swarms.add(cascade, random.nextLong(start, end), place(), background.depthKm(), magnitudes);
            }
        }
        boolean bordered = epicentres.size() == 0 && background.layout() == Background.Epicentres.EVEN;
        cascade.grow(bordered ? this::inSquare : place -> true);
    }

    private UnitVector place() {
        if (ground != null) {
            return ground.place(random);
        }
        if (epicentres.size() > 0) {
            int i = random.nextInt(epicentres.size());
            return UnitVector.at(epicentres.latitudes()[i], epicentres.longitudes()[i])
                    .scattered(background.smoothingKm(), random);
        }
        if (background.layout() == Background.Epicentres.WORLDWIDE) {
            return UnitVector.at(Math.toDegrees(Math.asin(random.nextDouble(-1, 1))), random.nextDouble(-180, 180));
        }
        double halfKm = background.sideKm() / 2 - background.marginKm();
        double x = halfKm * random.nextDouble(-1, 1);
        double y = halfKm * random.nextDouble(-1, 1);
        return centre.moved(Sphere.arcKm(x * x + y * y), Math.atan2(x, y));
    }

    /** The square lies in Lambert's equal-area projection about its centre, so it is even on the sphere too. */
    private boolean inSquare(UnitVector place) {
        double scaleKm = Sphere.RADIUS_KM * Math.sqrt(2 / (1 + place.dot(centre)));
        return scaleKm * Math.max(Math.abs(place.dot(east)), Math.abs(place.dot(north))) <= background.sideKm() / 2;
    }
}
