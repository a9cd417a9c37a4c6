package org.aftershock.forecast;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.aftershock.numeric.Brent;

/** The smallest circle on the sphere that holds some discs, all of which lie within a few thousand km. */
final class EnclosingCircle {
    private static final double TOLERANCE_KM = 1e-3;

    private EnclosingCircle() {}

    /** The radius that a centre needs is convex in that centre, so two nested line searches find its least value. */
    static AftershockZone of(List<AftershockZone> discs) {
        AftershockZone widest = Collections.max(discs, Comparator.comparingDouble(AftershockZone::radiusKm));
        List<AftershockZone> outer = discs.stream()
                .filter(disc -> disc.equals(widest) || reach(widest, disc) > widest.radiusKm())
                .toList();
        if (outer.size() == 1) {
            return widest;
        }
        double span = 2
                * outer.stream().mapToDouble(disc -> reach(widest, disc)).max().orElseThrow();
        DoubleFunction<AftershockZone> bestAtEast = east -> smallest(span, north -> {
            AftershockZone centre = widest.moved(Math.hypot(east, north), Math.atan2(east, north));
            return centre.withRadius(outer.stream()
                    .mapToDouble(disc -> reach(centre, disc))
                    .max()
                    .orElseThrow());
        });
        return smallest(span, bestAtEast);
    }

    private static AftershockZone smallest(double spanKm, DoubleFunction<AftershockZone> circle) {
        return circle.apply(
                new Brent(1e-9, TOLERANCE_KM).maximum(km -> -circle.apply(km).radiusKm(), -spanKm, spanKm, 0));
    }

    private static double reach(AftershockZone centre, AftershockZone disc) {
        return centre.distanceKm(disc.latitude(), disc.longitude()) + disc.radiusKm();
    }
}
