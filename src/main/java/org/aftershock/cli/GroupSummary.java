package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.groups.GroupContrast;
import org.aftershock.estimate.groups.GroupRow;
import org.aftershock.ingest.Accounting;
import org.aftershock.report.GroupText;
import org.aftershock.store.Output;

/** What a run prints of its groups: their sizes, and the conclusions of the contrasts. */
final class GroupSummary {
    private static final int MOST_LISTED = 12;

    private GroupSummary() {}

    static void print(Output output, PrintWriter out) throws IOException {
        List<GroupRow> groups = output.rows(GroupRow.class);
        List<GroupContrast> contrasts = output.rows(GroupContrast.class);
        for (int from = 0; from < groups.size(); ) {
            GroupRow first = groups.get(from);
            List<GroupRow> own = Lists.where(groups, first::sameGrouping);
            from += own.size();
            out.println();
            out.println(first.selection() + ", in " + own.size() + " groups by " + GroupText.subject(first.grouping()));
            if (own.size() <= MOST_LISTED) {
                AlignedTable table = new AlignedTable("lrrl", List.of("group", "mainshocks", "aftershocks", ""));
                own.forEach(row -> table.add(List.of(
                        Accounting.printable(row.groupName()),
                        AlignedTable.fixed((double) row.mainshocks(), 0),
                        AlignedTable.fixed(row.aftershocks(), 0),
                        Objects.toString(row.note(), ""))));
                table.print(out);
            }
            GroupText.findings(Lists.where(contrasts, first::sameGrouping))
                    .forEach(sentence -> AlignedTable.wrap(
                            out, "  ", Accounting.printable(sentence).replace('−', '-')));
        }
        if (!groups.isEmpty()) {
            out.println();
            AlignedTable.wrap(out, "", GroupText.caveat(contrasts));
        }
    }
}
