package org.aftershock.ingest;

import org.aftershock.catalog.Mechanism;
import org.aftershock.formats.reader.EventTypes;
import org.aftershock.formats.reader.OtherCells;
import org.aftershock.formats.text.Calendar;
import org.jspecify.annotations.Nullable;

/**
 * A well-formed row. Its id is the file's, or else is made from its time, place and magnitude.
 *
 * @param updated when the agency last changed the event, or {@link #UNKNOWN}
 * @param setAside why the row is no event to analyse, or empty; such a row may lack a time, a place or a magnitude
 */
public record CatalogRow(
        String id,
        long time,
        double latitude,
        double longitude,
        double depthKm,
        double magnitude,
        String magnitudeType,
        long updated,
        String setAside,
        @Nullable Mechanism mechanism,
        OtherCells others) {
    /** In place of a time that the file does not give. */
    public static final long UNKNOWN = Calendar.INVALID;

    /** The type for which the row is set aside; any other row counts as an earthquake. */
    public String eventType() {
        if (setAside.startsWith(Accounting.OF_TYPE)) {
            return setAside.substring(Accounting.OF_TYPE.length());
        }
        return setAside.equals(Accounting.DELETED) ? EventTypes.DELETED : EventTypes.EARTHQUAKE;
    }
}
