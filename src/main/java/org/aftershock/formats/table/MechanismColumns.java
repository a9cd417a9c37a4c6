package org.aftershock.formats.table;

import java.util.List;
import java.util.Set;
import org.aftershock.catalog.FaultingStyle;
import org.aftershock.catalog.Mechanism;
import org.aftershock.contract.Lists;
import org.aftershock.formats.reader.MechanismForm;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.Fields;
import org.jspecify.annotations.Nullable;

/** The focal mechanisms of a table. A row whose mechanism cannot be read is still an event. */
final class MechanismColumns {
    private MechanismColumns() {}

    static boolean areIn(Header header) {
        return MechanismForm.ROLES.stream().anyMatch(header::has);
    }

    static @Nullable Mechanism read(Header header, Fields row, byte mark) {
        Mechanism mechanism = MechanismForm.read(role -> row.number(header.cell(role), mark));
        return mechanism == null
                ? null
                : FaultingStyle.labelled(row.text(header.cell(Role.FAULTING)))
                        .map(mechanism::withListedStyle)
                        .orElse(mechanism);
    }

    /** A sentence if one of the first rows has values that make no mechanism. One value throughout stands for none. */
    static List<String> doubts(Header header, Sample sample, byte mark) {
        for (MechanismForm form : MechanismForm.values()) {
            for (Fields row : form.roles().stream().allMatch(header::has) ? sample.rows() : List.<Fields>of()) {
                List<String> cells = Lists.map(form.roles(), role -> row.text(header.cell(role)));
                if (Set.copyOf(cells).size() > 1 && read(header, row, mark) == null) {
                    return List.of(
                            String.join(", ", cells) + " under " + Header.listed(Lists.map(form.roles(), header::name))
                                    + " is no focal mechanism; such events are kept without one");
                }
            }
        }
        return List.of();
    }
}
