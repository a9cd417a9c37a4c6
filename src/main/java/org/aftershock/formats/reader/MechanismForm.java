package org.aftershock.formats.reader;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aftershock.catalog.Mechanism;
import org.aftershock.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** The ways in which a catalog writes a focal mechanism, in order of preference, each with the roles of its numbers. */
public enum MechanismForm {
    PLANE(Role.STRIKE, Role.DIP, Role.RAKE),
    AXES(Role.T_AZIMUTH, Role.T_PLUNGE, Role.P_AZIMUTH, Role.P_PLUNGE),
    /** A moment tensor whose axes point up, south and east, as Global CMT's do. */
    SPHERICAL_TENSOR(Role.MRR, Role.MTT, Role.MPP, Role.MRT, Role.MRP, Role.MTP),
    /** One whose axes point north, east and down. */
    CARTESIAN_TENSOR(Role.MXX, Role.MYY, Role.MZZ, Role.MXY, Role.MXZ, Role.MYZ);

    /** Every role that is part of a mechanism. */
    public static final Set<Role> ROLES = Collections.unmodifiableSet(EnumSet.range(Role.STRIKE, Role.FAULTING));

    private static final List<Role> PLUNGES = List.of(Role.T_PLUNGE, Role.B_PLUNGE, Role.P_PLUNGE);

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<Role> roles;

    MechanismForm(Role... roles) {
        this.roles = List.of(roles);
    }

    public List<Role> roles() {
        return roles;
    }

    /** Of the roles that a table has, those that add up to a mechanism. A lone strike, for one, is that of an error ellipse. */
    public static Set<Role> usable(Set<Role> present) {
        Set<Role> usable = EnumSet.noneOf(Role.class);
        Stream.of(values())
                .map(MechanismForm::roles)
                .filter(present::containsAll)
                .forEach(usable::addAll);
        if (!usable.isEmpty()) {
            Stream.of(PLUNGES, List.of(Role.FAULTING))
                    .filter(present::containsAll)
                    .forEach(usable::addAll);
        }
        return usable;
    }

    /** The mechanism in the first form whose numbers are all there and make one. A number that is not there is NaN. */
    public static @Nullable Mechanism read(ToDoubleFunction<Role> numbers) {
        for (MechanismForm form : values()) {
            Optional<Mechanism> found = form.of(Vectors.of(form.roles, numbers));
            if (found.isPresent()) {
                double[] listed = Vectors.of(PLUNGES, numbers);
                return found.get().withListedPlunges(listed[0], listed[1], listed[2]);
            }
        }
        return null;
    }

    private Optional<Mechanism> of(double[] parts) {
        return switch (this) {
            case PLANE -> Mechanism.ofPlane(parts[0], parts[1], parts[2]);
            case AXES -> Mechanism.ofAxes(parts[0], parts[1], parts[2], parts[3]);
            case SPHERICAL_TENSOR -> Mechanism.ofTensor(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]);
            case CARTESIAN_TENSOR -> Mechanism.ofTensor(parts[2], parts[0], parts[1], parts[4], -parts[5], -parts[3]);
        };
    }
}
