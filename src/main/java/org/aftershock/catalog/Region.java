package org.aftershock.catalog;

import java.io.Serializable;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;

/**
 * A box of latitude and longitude, edges included. It runs eastwards from west, so it crosses the dateline when east is
 * the smaller.
 */
public record Region(
        @Key("Western edge, degrees") double west,

        @Key("Eastern edge, degrees; less than west across the dateline")
        double east,

        @Key("Southern edge, degrees") double south,
        @Key("Northern edge, degrees") double north)
        implements Serializable {
    private static final double TOLERANCE_DEGREES = 1e-9;

    public Region {
        Require.within("west", west, -360, 360);
        Require.within("east", east, -360, 360);
        Require.within("south", south, -90, 90);
        Require.within("north", north, south, 90);
    }

    public double widthDegrees() {
        return east - west >= 360 ? 360 : eastwardsTo(east);
    }

    /** On the sphere. */
    public double areaKm2() {
        return Sphere.RADIUS_KM
                * Sphere.RADIUS_KM
                * Math.toRadians(widthDegrees())
                * (Math.sin(Math.toRadians(north)) - Math.sin(Math.toRadians(south)));
    }

    public boolean contains(double latitude, double longitude) {
        double offset = eastwardsTo(longitude);
        return latitude >= south
                && latitude <= north
                && (offset <= widthDegrees() + TOLERANCE_DEGREES || offset >= 360 - TOLERANCE_DEGREES);
    }

    private double eastwardsTo(double longitude) {
        return longitude - west - 360 * Math.floor((longitude - west) / 360);
    }
}
