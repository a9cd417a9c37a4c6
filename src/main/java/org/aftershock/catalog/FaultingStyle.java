package org.aftershock.catalog;

import java.util.List;
import java.util.Optional;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;

/** The kind of fault, by the axis of the focal mechanism that stands steeply (Frohlich 1992). */
public enum FaultingStyle {
    THRUST,
    NORMAL,
    STRIKE_SLIP,
    ODD;

    private static final List<FaultingStyle> ALL = List.of(values());
    private static final List<String> NAMES = Lists.map(ALL, Names::of);

    /** From the plunges, in degrees, of the tension axis T, the null axis B and the pressure axis P. */
    public static FaultingStyle of(double tPlunge, double bPlunge, double pPlunge) {
        if (bPlunge > 60) {
            return STRIKE_SLIP;
        }
        return pPlunge > 60 ? NORMAL : tPlunge > 50 ? THRUST : ODD;
    }

    /** As tables write it. */
    public String label() {
        return NAMES.get(ALL.indexOf(this));
    }

    public static Optional<FaultingStyle> labelled(String label) {
        return NAMES.contains(label) ? Optional.of(ALL.get(NAMES.indexOf(label))) : Optional.empty();
    }
}
