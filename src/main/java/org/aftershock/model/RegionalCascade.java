package org.aftershock.model;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.law.DepthProductivity;
import org.aftershock.law.GutenbergRichter;

/**
 * The events of one simulated future, as they are drawn. The fit integrates its kernels over the whole plane but counts only the
 * region's events, so its rates are already those within the region: a place beyond the border is drawn again, not dropped.
 * An aftershock has its parent's depth. Every Poisson count is drawn as the arrivals of a unit process before its mean.
 */
final class RegionalCascade {
    /** After so many places beyond the border, an aftershock is put at its parent's. */
    private static final int MOST_TRIES = 100;

    /** Up to this distance and latitude a step is taken on the tangent plane, which is faster and errs by under 2% of it. */
    private static final double FLAT_KM = 50;

    private static final double FLAT_LATITUDE = 70;

    private final RegionalEtas model;
    private final DoubleUnaryOperator magnitudeQuantile;

    /** The fit ties productivity to its own b. At another b, this factor leaves the events their mean number of aftershocks. */
    private final double factorOfB;

    private final long start;
    private final long end;
    private final int maxEvents;
    private final SplittableRandom random;

    private long[] times = new long[0];
    private double[] latitudes = new double[0];
    private double[] longitudes = new double[0];
    private double[] depthsKm = new double[0];
    private double[] magnitudes = new double[0];
    private int size;
    private boolean stopped;

    /** An event as the source of aftershocks. */
    private record Parent(
            long time, double latitude, double longitude, double depthKm, SpaceKernel kernel, double cosLatitude) {}

    RegionalCascade(
            RegionalEtas model, GutenbergRichter law, long start, long end, int maxEvents, SplittableRandom random) {
        this.model = model;
        this.magnitudeQuantile = law.quantiles();
        this.factorOfB = model.law.branchingRatio(model.fit.magnitudes()) / model.law.branchingRatio(law);
        this.start = start;
        this.end = end;
        this.maxEvents = maxEvents;
        this.random = random;
    }

    /** Where the background gives no depth, one of these is taken. */
    void addBackground(double perDay, double[] knownDepthsKm) {
        double mean = perDay * Time.days(end - start);
        for (double arrival = random.nextExponential();
                arrival < mean && !stopped;
                arrival += random.nextExponential()) {
            BackgroundDensity.Origin origin = model.fit.background().drawWithin(model.region, random);
            add(
                    random.nextLong(start, end),
                    origin.place().latitude(),
                    origin.place().longitude(),
                    Double.isNaN(origin.depthKm()) && knownDepthsKm.length > 0
                            ? knownDepthsKm[random.nextInt(knownDepthsKm.length)]
                            : origin.depthKm());
        }
    }

    /** Adds those of some past events, times a factor. */
    void addAftershocks(DueAftershocks due, double factor, Events history) {
        double arrival = random.nextExponential() / factor;
        while (arrival < due.total() && !stopped) {
            int place = due.placeOf(arrival);
            int row = due.rows()[place];
            Parent parent = parent(
                    history.times()[row],
                    history.latitudes()[row],
                    history.longitudes()[row],
                    history.depthsKm()[row],
                    history.magnitudes()[row]);
            double past = model.lags.shareUntil(Time.days(start - parent.time));
            double coming = model.lags.shareUntil(Time.days(end - parent.time)) - past;
            for (; arrival <= due.cumulative()[place] && !stopped; arrival += random.nextExponential() / factor) {
                addAftershock(parent, model.lags.lagDays(past + coming * random.nextDouble()));
            }
        }
    }

    /** Gives every simulated event its aftershocks, with its productivity times a factor. */
    void grow(double factor) {
        LogNormalFactor scatter = LogNormalFactor.withMeanOne(model.spread.event());
        double mostFactor = model.mostFactor(Time.days(end - start));
        double inWindow = model.lags.shareUntil(Time.days(end - start));
        for (int i = 0; i < size && !stopped; i++) {
            double productivity = Math.min(mostFactor, factor * DepthProductivity.share(depthsKm[i]))
                    * factorOfB
                    * scatter.draw(random)
                    * model.productivity(magnitudes[i]);
            // Most events have no aftershock even in a whole window, which is quicker to tell.
            double share = random.nextExponential() / productivity;
            double coming = share < inWindow ? model.lags.shareUntil(Time.days(end - times[i])) : 0;
            if (share < coming) {
                Parent parent = parent(times[i], latitudes[i], longitudes[i], depthsKm[i], magnitudes[i]);
                for (; share < coming && !stopped; share += random.nextExponential() / productivity) {
                    addAftershock(parent, model.lags.lagDays(share));
                }
            }
        }
    }

    SimulatedFuture future() {
        resize(size);
        return new SimulatedFuture(times, latitudes, longitudes, depthsKm, magnitudes, stopped);
    }

    private Parent parent(long time, double latitude, double longitude, double depthKm, double magnitude) {
        return new Parent(
                time,
                latitude,
                longitude,
                depthKm,
                model.space(magnitude - model.fit.minMagnitude()),
                Math.cos(Math.toRadians(latitude)));
    }

    private void addAftershock(Parent parent, double lagDays) {
        long time = Math.min(end - 1, Math.max(start, parent.time + Time.micros(lagDays)) + 1);
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            // A point of the unit disc gives a direction, and by its squared length an even share.
            double north;
            double east;
            double share;
            do {
                north = 2 * random.nextDouble() - 1;
                east = 2 * random.nextDouble() - 1;
                share = north * north + east * east;
            } while (share >= 1 || share == 0);
            double km = parent.kernel.distanceKm(share);
            double latitude;
            double longitude;
            if (km <= FLAT_KM && Math.abs(parent.latitude) <= FLAT_LATITUDE) {
                double degrees = Math.toDegrees(km / (Sphere.RADIUS_KM * Math.sqrt(share)));
                latitude = parent.latitude + degrees * north;
                longitude = parent.longitude + degrees * east / parent.cosLatitude;
            } else if (km <= Math.PI * Sphere.RADIUS_KM) {
                UnitVector place =
                        UnitVector.at(parent.latitude, parent.longitude).moved(km, Math.atan2(east, north));
                latitude = place.latitude();
                longitude = place.longitude();
            } else {
                continue;
            }
            if (model.region.contains(latitude, longitude)) {
                add(time, latitude, longitude, parent.depthKm);
                return;
            }
        }
        if (model.region.contains(parent.latitude, parent.longitude)) {
            add(time, parent.latitude, parent.longitude, parent.depthKm);
        }
    }

    private void add(long time, double latitude, double longitude, double depthKm) {
        if (size == maxEvents) {
            stopped = true;
            return;
        }
        if (size == times.length) {
            resize(Math.min(maxEvents, 2 * size + 64));
        }
        times[size] = time;
        latitudes[size] = latitude;
        longitudes[size] = Math.abs(longitude) <= 180 ? longitude : Math.IEEEremainder(longitude, 360);
        depthsKm[size] = depthKm;
        magnitudes[size++] = Cascade.rounded(magnitudeQuantile.applyAsDouble(random.nextDouble()));
    }

    private void resize(int length) {
        times = Arrays.copyOf(times, length);
        latitudes = Arrays.copyOf(latitudes, length);
        longitudes = Arrays.copyOf(longitudes, length);
        depthsKm = Arrays.copyOf(depthsKm, length);
        magnitudes = Arrays.copyOf(magnitudes, length);
    }
}
