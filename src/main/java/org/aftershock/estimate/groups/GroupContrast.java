package org.aftershock.estimate.groups;

import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(
        name = "group_contrasts",
        about = "How the decay of one group differs from another's, at equal mainshock magnitude and completeness.")
public record GroupContrast(
        @Column(OfGroup.GROUPING) String grouping,
        @Column(OfGroup.NAME) String groupName,

        @Column("The group that it is set against; in a grouping of over 10, all others")
        String otherGroup,

        @Column("The selection that made the stacks") String selection,

        @Column("p, c, or productivity, which is the decay's rate after one day")
        String parameter,

        @Column("linear for p; log10 for c and productivity, whose difference of 0.3 is a factor of 2")
        String scale,

        @Column("The group's value less the other's, on that scale; null where none can be made") @Nullable
        Double difference,

        @Column("Its standard error, from resampled mainshocks") @Nullable
        Double stdError,

        @Column("The lower end of its 95% interval, for this row alone") @Nullable
        Double low,

        @Column("The upper end of that interval") @Nullable Double high,

        @Column("The chance of so large a difference between equal groups") @Nullable
        Double pValue,

        @Column("The same, with Holm's allowance for all tested rows of the table") @Nullable
        Double adjustedPValue,

        @Column("Whether that is 0.05 or less") boolean differs,

        @Column("The magnitude from which mainshocks and aftershocks count in both groups")
        double minMagnitude,

        @Column("Why there is no value, or what to know before using it") @Nullable
        String note)
        implements OfGroup {
    public static final String ALL_OTHERS = "all others";
}
