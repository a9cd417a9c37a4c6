package org.aftershock.selection;

/**
 * A rule that visits events by falling magnitude, ties earliest first. An event still unclaimed at its turn is a
 * mainshock, and claims every unclaimed event in its window. Claimed events open no window.
 */
public interface OrderedWindowRule extends Selection {
    double radiusKm(double magnitude);

    double daysAfter(double magnitude);

    double daysBefore(double magnitude);
}
