package org.aftershock.fdsn;

import org.aftershock.catalog.Time;

/** The time from {@code start} up to, but without, {@code end}, in microseconds. */
record TimeWindow(long start, long end) {
    static final long SECOND = 1_000_000;

    /** Services take times in whole seconds, so such a window cannot be halved. */
    boolean isShortest() {
        return end - start <= SECOND;
    }

    boolean holds(long time) {
        return time >= start && time < end;
    }

    boolean overlaps(TimeWindow other) {
        return start < other.end && other.start < end;
    }

    String fileName() {
        return stamp(start) + "_" + stamp(end) + ".csv";
    }

    @Override
    public String toString() {
        return Time.instant(start) + " to " + Time.instant(end);
    }

    private static String stamp(long time) {
        return Time.instant(time).toString().replaceAll("(?<=\\d)[-:]|Z", "");
    }
}
