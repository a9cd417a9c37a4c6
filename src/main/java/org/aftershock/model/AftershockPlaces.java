package org.aftershock.model;

import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Where a branching model puts an event's direct aftershocks. */
@FunctionalInterface
interface AftershockPlaces {
    Supplier<UnitVector> around(UnitVector epicentre, double magnitude, SplittableRandom random);
}
