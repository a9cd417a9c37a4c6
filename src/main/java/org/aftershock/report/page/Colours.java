package org.aftershock.report.page;

import java.util.List;
import org.aftershock.contract.Prose;

/** Colours that readers with any common colour blindness can tell apart. */
public final class Colours {
    public static final String INK = "#1c2430";
    public static final String GREY = "#8a93a0";
    public static final String PALE = "#bcc9d8";
    public static final String BLUE = "#0072b2";
    public static final String RED = "#d55e00";

    /** Okabe and Ito's set, with its yellow darkened for thin lines. */
    private static final List<String> DISTINCT =
            List.of(BLUE, RED, "#009e73", "#cc79a7", "#e69f00", "#56b4e9", INK, "#8f8420", GREY);

    /** Samples of viridis, short of its palest yellow. */
    private static final int[] ORDERED = {0x440154, 0x46327e, 0x365c8d, 0x277f8e, 0x1fa187, 0x4ac16d, 0x9ad13c, 0xe0c010
    };

    private Colours() {}

    /** For things with no order, such as selections. */
    public static String distinct(int index) {
        return DISTINCT.get(Math.floorMod(index, DISTINCT.size()));
    }

    /** For the given one of a count of ordered things, such as magnitude bins. */
    public static String ordered(int index, int count) {
        double place = count < 2 ? 2 : Math.max(0, index) * (ORDERED.length - 1.0) / (count - 1);
        int below = Math.min((int) place, ORDERED.length - 2);
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (ORDERED[below] >> shift) & 0xff;
            int to = (ORDERED[below + 1] >> shift) & 0xff;
            colour |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return Prose.format("#%06x", colour);
    }
}
