package org.aftershock.estimate.groups;

import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(name = "groups", about = "The size of each group under each selection.")
public record GroupRow(
        @Column(OfGroup.GROUPING) String grouping,
        @Column(OfGroup.NAME) String groupName,
        @Column("The selection") String selection,

        @Column("Its mainshocks that were followed, those with no aftershock too")
        long mainshocks,

        @Column("The summed weight of their aftershocks") double aftershocks,
        @Column("Why it has no estimate") @Nullable String note)
        implements OfGroup {}
