package org.aftershock.api;

import java.nio.file.Path;
import org.aftershock.catalog.Zones;
import org.aftershock.contract.BadSetting;
import org.jspecify.annotations.Nullable;

/**
 * How recurrence rates are found.
 *
 * @param declustering null to count every event
 * @param zones null for one zone that holds the whole catalog
 */
public record RecurrenceSettings(
        @Nullable DeclusterSettings declustering, @Nullable Zones zones) {
    public static final RecurrenceSettings DEFAULTS = new RecurrenceSettings(DeclusterSettings.DEFAULTS, null);

    /** The method that removes no event. */
    public static final String NONE = "none";

    /** One of the methods of {@link DeclusterSettings} with its default keys, or none. */
    public RecurrenceSettings withMethod(String name) {
        return new RecurrenceSettings(name.equals(NONE) ? null : DeclusterSettings.DEFAULTS.withMethod(name), zones);
    }

    public RecurrenceSettings withDeclustering(DeclusterSettings how) {
        return new RecurrenceSettings(how, zones);
    }

    /** A GeoJSON file of polygons, with a zone for each feature, by its property name. */
    public RecurrenceSettings withZones(Path file) {
        try {
            return new RecurrenceSettings(declustering, Zones.from(file.toString()));
        } catch (IllegalArgumentException e) {
            throw new BadSetting("zones", e.getMessage() + ".");
        }
    }

    public String method() {
        return declustering == null ? NONE : declustering.method();
    }
}
