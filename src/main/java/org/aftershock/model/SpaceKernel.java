package org.aftershock.model;

import java.io.Serializable;
import java.util.SplittableRandom;
import org.aftershock.catalog.Sphere;

/**
 * The ETAS law of distances, f(r) = ρ·D^ρ / (π·(r² + D)^(1+ρ)), a density per km² over the whole plane.
 *
 * @param areaKm2 D, which grows with the parent's magnitude
 */
public record SpaceKernel(double areaKm2, double rho) implements Serializable {
    public double density(double squaredKm) {
        return rho / (Math.PI * areaKm2) * Math.exp(-(1 + rho) * Math.log1p(squaredKm / areaKm2));
    }

    /** The share of aftershocks that lie farther away. */
    public double shareBeyond(double squaredKm) {
        return Math.exp(-rho * Math.log1p(squaredKm / areaKm2));
    }

    /** The distance beyond which a share of the aftershocks lies. */
    double distanceKm(double shareBeyond) {
        return Math.sqrt(areaKm2 * (Math.exp(-Math.log(shareBeyond) / rho) - 1));
    }

    /** The place of one aftershock. The law is cut at the antipode. */
    UnitVector draw(UnitVector epicentre, SplittableRandom random) {
        double beyond = random.nextDouble(shareBeyond(Math.pow(Math.PI * Sphere.RADIUS_KM, 2)), 1);
        return epicentre.moved(distanceKm(beyond), random.nextDouble(2 * Math.PI));
    }
}
