package org.aftershock.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.aftershock.contract.Lists;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.groups.GroupContrast;
import org.aftershock.estimate.groups.Grouping;

/** What the contrasts between groups show, in words, for the page and the terminal. */
public final class GroupText {
    private static final int MOST_NAMED = 8;

    private GroupText() {}

    /** What a grouping's key divides by. */
    public static String subject(String grouping) {
        return switch (grouping) {
            case Grouping.DEPTH -> "depth";
            case Grouping.FAULTING -> "faulting style";
            default -> grouping;
        };
    }

    /** The conclusion from the contrasts of one grouping and selection: a sentence for each difference, or that there is none. */
    public static List<String> findings(List<GroupContrast> rows) {
        List<GroupContrast> tested = Lists.where(rows, row -> row.pValue() != null);
        if (tested.isEmpty()) {
            return List.of(
                    rows.isEmpty()
                            ? "There is nothing to compare."
                            : "No two groups can be compared: " + rows.get(0).note() + ".");
        }
        List<String> found = tested.stream()
                .filter(GroupContrast::differs)
                .sorted(Comparator.comparingDouble(row -> TableValues.orNaN(row.pValue())))
                .map(GroupText::difference)
                .toList();
        List<String> sentences = new ArrayList<>(NumberText.atMost(MOST_NAMED, found, "group_contrasts"));
        if (found.size() < tested.size()) {
            sentences.add((found.isEmpty() ? "No" : "No other") + " difference is established in " + tested.size()
                    + " contrasts, on events from M "
                    + NumberText.magnitude(tested.get(0).minMagnitude()) + ".");
        }
        if (tested.size() < rows.size()) {
            sentences.add(rows.size() - tested.size() + " contrasts could not be tested; group_contrasts says why.");
        }
        return sentences;
    }

    /** How the conclusions were drawn from the contrasts of a whole run, and what they do not show. */
    public static String caveat(List<GroupContrast> all) {
        return "Groups are compared at equal mainshock magnitude and completeness. A difference is named only if it stands at 5% with allowance for all "
                + NumberText.count(Lists.count(all, row -> row.pValue() != null))
                + " contrasts. It is one of the stacks: a difference in background, in swarms, in the network or in the scale of magnitude can also make one.";
    }

    static String pair(GroupContrast row) {
        return row.groupName() + " against " + row.otherGroup();
    }

    private static String difference(GroupContrast row) {
        boolean linear = row.parameter().equals("p");
        Function<Double, String> shown =
                value -> linear ? NumberText.fixed(value, 2) : NumberText.significant(Math.pow(10, value), 2);
        return pair(row) + ": " + row.parameter()
                + (linear ? " differs by " + (TableValues.orNaN(row.difference()) > 0 ? "+" : "") : " is ")
                + shown.apply(TableValues.orNaN(row.difference())) + (linear ? "" : " times as large") + " (95%: "
                + NumberText.range(row.low(), row.high(), shown) + ").";
    }
}
