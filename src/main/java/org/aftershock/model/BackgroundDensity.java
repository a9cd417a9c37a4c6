package org.aftershock.model;

import java.io.Serializable;
import java.util.SplittableRandom;
import org.aftershock.catalog.Region;
import org.aftershock.catalog.StudyRegion;

/** Where the untriggered events of a fitted ETAS model lie. */
public abstract class BackgroundDensity implements Serializable {
    abstract UnitVector draw(SplittableRandom random);

    /** Even over a region. */
    public static BackgroundDensity uniform(StudyRegion region) {
        Region box = region.bounds();
        return new BackgroundDensity() {
            @Override
            UnitVector draw(SplittableRandom random) {
                while (true) {
                    double latitude = Math.toDegrees(Math.asin(random.nextDouble(
                            Math.sin(Math.toRadians(box.south())), Math.sin(Math.toRadians(box.north())))));
                    double longitude = box.west() + random.nextDouble(box.widthDegrees());
                    if (region.contains(latitude, longitude)) {
                        return UnitVector.at(latitude, longitude);
                    }
                }
            }
        };
    }

    /** A sum of kernels h / (2π·(r² + h²)^1.5) about some epicentres, each with its own weight and bandwidth h. */
    public static BackgroundDensity smoothed(
            double[] latitudes, double[] longitudes, double[] weights, double[] bandwidthsKm) {
        double[] cumulative = weights.clone();

        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        return new BackgroundDensity() {
            @Override
            UnitVector draw(SplittableRandom random) {
                int i = Ground.chosen(cumulative, random);
                return new SpaceKernel(bandwidthsKm[i] * bandwidthsKm[i], 0.5)
                        .draw(UnitVector.at(latitudes[i], longitudes[i]), random);
            }
        };
    }
}
