package org.aftershock.etas.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.aftershock.catalog.MinDistance;
import org.aftershock.etas.data.Tile;
import org.aftershock.etas.kernel.KernelTables;

/**
 * The source that adds most to the intensity of each of a tile's events.
 *
 * @param rows among the tile's sources; −1 for an event that has no earlier one
 * @param terms what that source adds, per day and km²
 */
public record LikeliestParents(int[] rows, double[] terms) {
    public static LikeliestParents of(Tile tile, KernelTables tables, MinDistance.ByYear minDistance) {
        SourceSweep sweep = new SourceSweep(tile, List.of(tables), minDistance);
        int[] rows = new int[tile.own().length];
        double[] terms = new double[rows.length];
        Arrays.fill(rows, -1);
        for (int own = 0; own < rows.length; own++) {
            int event = own;
            sweep.moveTo(own, 0);
            IntToDoubleFunction offer = source -> {
                double term = ParentSummary.product(sweep.cell(source), tables) * sweep.withinCell(source);
                if (term > terms[event] || (term == terms[event] && source < rows[event])) {
                    terms[event] = term;
                    rows[event] = source;
                }
                return terms[event];
            };
            for (int k = sweep.trees.length - 1; k >= 0; k--) {
                sweep.trees[k].search(sweep.event, Math.max(Double.MIN_NORMAL, terms[own]), offer);
            }
        }
        return new LikeliestParents(rows, terms);
    }
}
