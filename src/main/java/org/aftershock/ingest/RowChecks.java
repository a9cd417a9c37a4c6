package org.aftershock.ingest;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.formats.reader.DepthScale;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.EventTypes;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.text.RowPosition;

/** The rules that hold for every format: ranges, units, event types, placeholders and ids. */
final class RowChecks implements EventSink {
    private static final int MAX_TEXT = 1000;
    private static final int MAX_ID = 500;
    private static final int MAX_MAGNITUDE_TYPE = 32;

    private final String file;
    private final DepthScale depths;
    private final Set<String> keptTypes;
    private final RowSink sink;
    private String lastType = "";
    private String lastVerdict;

    RowChecks(String file, DepthScale depths, List<String> eventTypes, RowSink sink) {
        this.file = file;
        this.depths = depths;
        this.sink = sink;
        keptTypes = eventTypes.stream().map(EventTypes::name).collect(Collectors.toSet());
        lastVerdict = verdict(lastType);
    }

    @Override
    public void event(RawEvent event, RowPosition place) {
        if (!event.eventType.equals(lastType)) {
            lastType = event.eventType;
            lastVerdict = verdict(lastType);
        }
        double depthKm = depths.km(event.depth);
        String fault = event.fault();
        boolean unlocated = Double.isNaN(event.latitude) && Double.isNaN(event.longitude) && !event.id.isEmpty();
        if (unlocated && (!lastVerdict.isEmpty() || !event.hasMagnitude())) {
            // Bulletins list deleted and unlocated events with nothing but an id, and nothing is wrong with that.
            fault = null;
        }
        fault = fault != null ? fault : DepthScale.fault(depthKm);
        if (fault != null || event.id.length() > MAX_ID) {
            reject(fault != null ? fault : "the id is longer than " + MAX_ID + " characters", place);
            return;
        }
        double latitude = event.latitude + 0.0;
        double longitude = wrapped(event.longitude);
        double magnitude = event.hasMagnitude() ? Magnitudes.rounded(withoutFloatDigits(event.magnitude)) : Double.NaN;
        sink.row(new CatalogRow(
                event.id.isEmpty() ? contentId(event.time, latitude, longitude, magnitude) : event.id,
                event.time,
                latitude,
                longitude,
                depthKm,
                magnitude,
                cut(event.magnitudeType, MAX_MAGNITUDE_TYPE),
                event.updated,
                lastVerdict.isEmpty() && Double.isNaN(magnitude) ? Accounting.NO_MAGNITUDE : lastVerdict,
                event.mechanism,
                event.others));
    }

    @Override
    public void reject(String reason, RowPosition place) {
        sink.reject(new Reject(file, place.line(), reason, cut(place.text(), MAX_TEXT)));
    }

    /** The letters keep a spreadsheet from taking the id for a number. */
    static String contentId(long time, double latitude, double longitude, double magnitude) {
        long hash = mixed(time);
        hash = mixed(hash + Double.doubleToLongBits(latitude));
        hash = mixed(hash + Double.doubleToLongBits(longitude));
        return "ev" + HexFormat.of().toHexDigits(mixed(hash + Double.doubleToLongBits(magnitude)));
    }

    private static long mixed(long value) {
        long hash = (value ^ (value >>> 33)) * 0xff51afd7ed558ccdL;
        hash = (hash ^ (hash >>> 33)) * 0xc4ceb9fe1a85ec53L;
        return hash ^ (hash >>> 33);
    }

    /** Subtracts in decimal, so that 242.3 gives the very number that −117.7 does. */
    private static double wrapped(double longitude) {
        if (!(Math.abs(longitude) > 180)) {
            return longitude + 0.0;
        }
        return Math.rint((longitude - Math.copySign(360, longitude)) * 1e12) / 1e12 + 0.0;
    }

    private String verdict(String eventType) {
        String name = EventTypes.name(eventType);
        if (name.equals(EventTypes.DELETED)) {
            return Accounting.DELETED;
        }
        return keptTypes.contains(name) || keptTypes.contains("all") ? "" : Accounting.OF_TYPE + name;
    }

    private static String cut(String text, int length) {
        return text.length() > length ? text.substring(0, length) : text;
    }

    /** A 2.3 that passed through a 32-bit float is written as 2.299999952, and would fall under a cut at 2.3. */
    private static double withoutFloatDigits(double magnitude) {
        double meant = Math.rint(1000 * magnitude) / 1000;
        return Math.abs(magnitude - (float) meant) < Math.min(6e-9, Math.abs(magnitude - meant)) ? meant : magnitude;
    }
}
