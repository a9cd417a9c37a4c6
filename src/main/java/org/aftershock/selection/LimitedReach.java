package org.aftershock.selection;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.engine.Parts;
import org.aftershock.law.Rupture;
import org.aftershock.partition.linking.Links;

/**
 * The links of a rule that reaches a fixed distance for each magnitude. The published distances grow more slowly than
 * ruptures do, and aftershocks lie along the whole rupture, which may start at the epicentre.
 *
 * @param reachKm by magnitude
 * @param largest the catalog's greatest magnitude
 */
public record LimitedReach(Parts<Links> links, DoubleUnaryOperator reachKm, double largest) implements Linked {
    @Override
    public List<Warning> warnings() {
        if (!isOutgrown(largest)) {
            return List.of();
        }
        double from = largest;
        for (int tenth = (int) Math.floor(10 * largest); tenth >= 0 && isOutgrown(tenth / 10.0); tenth--) {
            from = tenth / 10.0;
        }
        return List.of(Problem.RUPTURE_BEYOND_REACH.warning(
                Magnitudes.rounded(from), largest, Rupture.lengthKm(largest), reachKm.applyAsDouble(largest)));
    }

    private boolean isOutgrown(double magnitude) {
        return Rupture.lengthKm(magnitude) > reachKm.applyAsDouble(magnitude);
    }
}
