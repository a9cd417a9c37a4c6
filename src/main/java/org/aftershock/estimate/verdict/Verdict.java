package org.aftershock.estimate.verdict;

import java.util.List;
import java.util.Optional;
import org.aftershock.contract.Column;
import org.aftershock.contract.OfSelection;
import org.aftershock.contract.Table;

/**
 * The conclusion on whether the decay exponent p changes with mainshock magnitude. A trend is claimed only if the slope
 * is steeper than the surrogates' at 2.5%, and the interval of the weighted line excludes zero on its
 * side. An interval alone is never enough, because a selection can produce a slope even where every sequence has the
 * same p.
 */
@Table(name = "verdict", about = "Whether p changes with mainshock magnitude, as far as the run has tested it.")
public record Verdict(
        @Column("The selection that made the stacks.") String selection,
        @Column("The verdict, in a few sentences.") String text,

        @Column("True only if the slope differs from zero and from the surrogates of the null test.")
        boolean claimsTrend)
        implements OfSelection {

    /** The rows are those of {@code Analysis.combine} for this selection. */
    public static Verdict of(String selection, List<Record> rows, Optional<NullTest> nullTest) {
        return new VerdictText(selection, rows, nullTest).verdict();
    }
}
