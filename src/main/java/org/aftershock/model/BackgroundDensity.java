package org.aftershock.model;

import java.io.Serializable;
import java.util.SplittableRandom;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Region;
import org.aftershock.catalog.StudyRegion;

/** Where the untriggered events of a fitted ETAS model lie. */
public abstract class BackgroundDensity implements Serializable {
    /** After so many places outside a region, one is drawn evenly over it. */
    private static final int MOST_TRIES = 1000;

    /** An epicentre, and a depth that is NaN if unknown. */
    record Origin(UnitVector place, double depthKm) {}

    abstract Origin draw(SplittableRandom random);

    Origin drawWithin(StudyRegion region, SplittableRandom random) {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Origin origin = draw(random);
            if (region.contains(origin.place.latitude(), origin.place.longitude())) {
                return origin;
            }
        }
        return uniform(region).draw(random);
    }

    /** Even over a region. */
    public static BackgroundDensity uniform(StudyRegion region) {
        Region box = region.bounds();
        return new BackgroundDensity() {
            @Override
            Origin draw(SplittableRandom random) {
                while (true) {
                    double latitude = Math.toDegrees(Math.asin(random.nextDouble(
                            Math.sin(Math.toRadians(box.south())), Math.sin(Math.toRadians(box.north())))));
                    double longitude = box.west() + random.nextDouble(box.widthDegrees());
                    if (region.contains(latitude, longitude)) {
                        return new Origin(UnitVector.at(latitude, longitude), Double.NaN);
                    }
                }
            }
        };
    }

    /** A sum of kernels h / (2π·(r² + h²)^1.5) about some events, each with its own weight, bandwidth h and depth. */
    public static BackgroundDensity smoothed(Events centres, double[] weights, double[] bandwidthsKm) {
        double[] cumulative = weights.clone();

        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        return new BackgroundDensity() {
            @Override
            Origin draw(SplittableRandom random) {
                int i = Ground.chosen(cumulative, random);
                return new Origin(
                        new SpaceKernel(bandwidthsKm[i] * bandwidthsKm[i], 0.5)
                                .draw(UnitVector.at(centres.latitudes()[i], centres.longitudes()[i]), random),
                        centres.depthsKm()[i]);
            }
        };
    }
}
