package org.aftershock.partition.stacking;

import java.io.Serializable;
import java.util.List;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;

/** The bins of mainshock magnitude. Each holds its lower edge and not its upper one. */
public record Bins(
        @Key("Width of the bins, whose edges are its multiples")
        double width,

        @Key("Ascending edges, used instead of the width; mainshocks outside them are left out")
        List<Double> edges,

        @Key("Adds a bin for everything from the last edge up")
        boolean openTop)
        implements Serializable {
    public static final Bins DEFAULTS = new Bins(0.5, List.of(), false);

    public Bins {
        Require.within("width", width, 0.05, 20);
        edges = edges.stream().map(Magnitudes::rounded).toList();
        for (int i = 1; i < edges.size(); i++) {
            Require.that(edges.get(i) > edges.get(i - 1), "edges", "must ascend");
        }
        Require.that(edges.size() != 1 || openTop, "edges", "needs two or more magnitudes, or open_top: true");
        Require.that(!edges.isEmpty() || !openTop, "open_top", "needs edges");
    }

    /** The lower edge of the magnitude's bin, or NaN if it has none. */
    public double low(double magnitude) {
        if (edges.isEmpty()) {
            return Magnitudes.rounded(width * Math.floor((magnitude + Magnitudes.TOLERANCE) / width));
        }
        for (int i = edges.size() - 1; i >= 0; i--) {
            if (Magnitudes.reaches(magnitude, edges.get(i))) {
                return i < edges.size() - 1 || openTop ? edges.get(i) : Double.NaN;
            }
        }
        return Double.NaN;
    }

    /** The upper edge of the bin with this lower one; infinite for an open top. */
    public double high(double low) {
        if (edges.isEmpty()) {
            return Magnitudes.rounded(low + width);
        }
        int next = edges.indexOf(low) + 1;
        return next < edges.size() ? edges.get(next) : Double.POSITIVE_INFINITY;
    }
}
