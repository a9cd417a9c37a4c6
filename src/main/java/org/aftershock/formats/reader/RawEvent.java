package org.aftershock.formats.reader;

import org.aftershock.catalog.Mechanism;
import org.aftershock.formats.text.Calendar;
import org.jspecify.annotations.Nullable;

/** An event as its file gives it. A missing text is empty and a missing number is NaN. */
public final class RawEvent {
    private static final double LARGEST_MAGNITUDE = 10.5;

    public String id = "";
    public long time = Calendar.INVALID;
    public double latitude = Double.NaN;
    public double longitude = Double.NaN;

    /** In the file's own unit and sign. */
    public double depth = Double.NaN;

    public double magnitude = Double.NaN;
    public String magnitudeType = "";
    public String eventType = "";
    public long updated = Calendar.INVALID;

    public @Nullable Mechanism mechanism;
    public OtherCells others = OtherCells.NONE;

    /** The reason for a cell that cannot be read. */
    public static String unreadable(String what, String text) {
        String shown = text.length() > 40 ? text.substring(0, 40) + "…" : text;
        return text.isBlank()
                ? "the " + what + " is missing"
                : "the " + what + " '" + shown.strip() + "' cannot be read";
    }

    /** Agencies write −9.9, 9.99, 99 and the like where they have no magnitude. */
    public boolean hasMagnitude() {
        return magnitude > -9 && !(magnitude > 9 && isNines(magnitude));
    }

    /** Why this cannot be an event on Earth, or null. */
    public @Nullable String fault() {
        if (time == Calendar.INVALID) {
            return "the time is missing";
        }
        if (!(Math.abs(latitude) <= 90)) {
            return outside("latitude", latitude, "±90");
        }
        if (!(Math.abs(longitude) <= 360)) {
            return outside("longitude", longitude, "±360");
        }
        return magnitude > LARGEST_MAGNITUDE && hasMagnitude() ? "the magnitude " + magnitude + " is impossible" : null;
    }

    /** Whether the value is written with two or more nines and nothing else. */
    static boolean isNines(double value) {
        double size = Math.abs(value);
        if (size < 9.9) {
            return false;
        }
        for (double power = 10; power <= 1e6; power *= 10) {
            double gap = power - size;
            if (Math.abs(gap - 1) < 1e-6 || Math.abs(gap - 0.1) < 1e-6 || Math.abs(gap - 0.01) < 1e-6) {
                return true;
            }
        }
        return false;
    }

    private static String outside(String what, double value, String range) {
        return Double.isNaN(value)
                ? "the " + what + " is missing"
                : "the " + what + " " + value + " is outside " + range;
    }
}
