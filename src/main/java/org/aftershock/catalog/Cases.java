package org.aftershock.catalog;

import java.io.Serializable;

/** A count of events, with the largest as an example. It adds up in any order. */
public record Cases(long count, double magnitude, String id) implements Serializable {
    public static final Cases NONE = new Cases(0, Double.NEGATIVE_INFINITY, "");

    public Cases plus(Cases other) {
        Cases largest = magnitude > other.magnitude || (magnitude == other.magnitude && id.compareTo(other.id) < 0)
                ? this
                : other;
        return new Cases(count + other.count, largest.magnitude, largest.id);
    }
}
