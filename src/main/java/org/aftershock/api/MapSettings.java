package org.aftershock.api;

import org.aftershock.contract.Require;
import org.jspecify.annotations.Nullable;

/**
 * The grid of a map of Mc and b.
 *
 * @param spacingDegrees between nodes; by default 0.1, or what suits a very small or large area
 * @param radiusKm about each node; by default 300 km for each degree of the spacing
 */
public record MapSettings(
        @Nullable Double spacingDegrees, @Nullable Double radiusKm) {
    public static final MapSettings DEFAULTS = new MapSettings(null, null);

    public MapSettings {
        Require.within("spacing_degrees", spacingDegrees, 1e-5, 10);
        Require.within("radius_km", radiusKm, 0.001, 5000);
    }

    public MapSettings withSpacingDegrees(double degrees) {
        return new MapSettings(degrees, radiusKm);
    }

    public MapSettings withRadiusKm(double km) {
        return new MapSettings(spacingDegrees, km);
    }
}
