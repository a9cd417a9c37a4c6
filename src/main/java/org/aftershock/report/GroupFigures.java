package org.aftershock.report;

import static org.aftershock.contract.TableValues.orNaN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.groups.GroupContrast;
import org.aftershock.estimate.groups.GroupRow;
import org.aftershock.estimate.groups.InGroup;
import org.aftershock.estimate.groups.OfGroup;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Rate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.numeric.Vectors;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;
import org.jspecify.annotations.Nullable;

/** The groups side by side: the conclusions, each group's p and productivity by bin, its decay, and the contrasts. */
record GroupFigures(ReportData results) {
    /** There are no more colours than this, so the largest groups are drawn. */
    private static final int MOST_DRAWN = 8;

    private static final int MOST_CONTRASTS_DRAWN = 20;
    private static final int MOST_LISTED = 600;

    /** The share of a unit of magnitude over which the groups' points stand apart. */
    private static final double DODGE = 0.16;

    Section section() {
        ReportTable<GroupContrast> contrasts = results.rows(GroupContrast.class);
        List<ReportTable<GroupRow>> divisions =
                results.rows(GroupRow.class).groups(GroupRow::grouping, GroupRow::selection).stream()
                        .sorted(Comparator.comparing(groups -> groups.first().grouping()))
                        .toList();
        List<Block> blocks = new ArrayList<>();
        for (ReportTable<GroupRow> groups : divisions) {
            blocks.add(TextBlocks.of(
                    Block.Width.HALF,
                    "plain",
                    "By " + label(groups.first()),
                    GroupText.findings(
                            contrasts.where(groups.first()::sameGrouping).rows())));
        }
        blocks.add(TextBlocks.of(
                Block.Width.FULL,
                "small",
                null,
                divisions.isEmpty() ? List.of() : List.of(GroupText.caveat(contrasts.rows()))));
        blocks.add(Block.Figure.half(
                "group-p",
                "Decay exponent by group",
                "Each group's stacks are fitted alone. Bars are 95% intervals, and a bin with under "
                        + Mainshocks.FEWEST_TO_RESAMPLE + " mainshocks is hollow.",
                divisions.stream().map(groups -> byBin(groups, "p"))));
        blocks.add(Block.Figure.half(
                "group-productivity",
                "Productivity by group",
                "K counts each mainshock's aftershocks from the completeness of its own time. Only the contrasts count from one magnitude in all groups.",
                divisions.stream().map(groups -> byBin(groups, "K"))));
        blocks.add(Block.Figure.half(
                "group-contrasts",
                "Contrasts",
                "The first group's value less the second's, with its 95% interval. Red ones stand with allowance for the number of contrasts.",
                contrasts.views(
                        GroupFigures::contrasts,
                        GroupContrast::grouping,
                        GroupContrast::selection,
                        GroupContrast::parameter)));
        blocks.add(Block.Figure.half(
                "group-rates",
                "Stacked rates by group",
                "Points are observed rates and lines are fitted laws, in the bin where the groups have the most aftershocks to compare.",
                divisions.stream().flatMap(this::rates)));
        blocks.add(Block.Listing.table(
                "Sizes of the groups",
                false,
                List.of("<By", "<Group", "Mainshocks", "Aftershocks", "<Note"),
                divisions.stream()
                        .flatMap(ReportTable::stream)
                        .limit(MOST_LISTED)
                        .map(row -> List.of(
                                label(row),
                                row.groupName(),
                                NumberText.count(row.mainshocks()),
                                NumberText.count(row.aftershocks()),
                                Objects.toString(row.note(), "")))));
        return new Section("Groups", blocks);
    }

    private static String label(OfGroup row) {
        return GroupText.subject(row.grouping()) + " · " + row.selection();
    }

    /** The groups with the most aftershocks, in the job's order. */
    private static List<GroupRow> drawn(ReportTable<GroupRow> groups) {
        List<GroupRow> largest = groups.sortedBy(row -> -row.aftershocks()).stream()
                .limit(MOST_DRAWN)
                .toList();
        return groups.where(largest::contains).rows();
    }

    private static @Nullable String undrawn(ReportTable<GroupRow> groups) {
        return groups.rows().size() > MOST_DRAWN
                ? "Of " + groups.rows().size() + " groups, the " + MOST_DRAWN + " with the most aftershocks are drawn."
                : null;
    }

    /** The rows of the leading estimator's main law. */
    private ReportTable<Estimate> estimates(GroupRow group, String parameter) {
        ReportTable<Estimate> all = ReportTable.of(
                results.rows(InGroup.OfEstimates.class).where(group::sameGroup).map(InGroup::row));
        String leading = Scaling.leading(all.map(Estimate::estimator).toList()).orElse("");
        return ReportData.ofMainLaw(all.where(Estimate::estimator, leading), parameter);
    }

    private Plot byBin(ReportTable<GroupRow> groups, String parameter) {
        List<GroupRow> drawn = drawn(groups);
        List<ReportTable<Estimate>> each = Lists.map(drawn, group -> estimates(group, parameter));
        ReportTable<Estimate> trusted =
                ReportTable.of(each.stream().flatMap(ReportTable::stream).filter(ResultSection::isResampled));
        Axis y = parameter.equals("p")
                ? ResultSection.exponentAxis(trusted)
                : trusted.where(row -> orNaN(row.value()) > 0).logAxis(DecayFigures.AMPLITUDE, Estimate::value);
        Plot plot = new Plot(label(groups.first()), Axis.linear(ResultSection.MAGNITUDE), y)
                .orElse("No group has an estimate of " + parameter + ".");
        for (int k = 0; k < drawn.size(); k++) {
            double shift = DODGE * ((k + 0.5) / drawn.size() - 0.5);
            plot.add(Kind.POINTS.of(
                    drawn.get(k).groupName(),
                    Colours.distinct(k),
                    each.get(k)
                            .map(row -> Mark.estimate(row, results.binCentre(row) + shift)
                                    .hollowIf(!ResultSection.isResampled(row))
                                    .labelled(ResultSection.describe(results, row)))));
        }
        return plot.note(undrawn(groups));
    }

    private Stream<Plot> rates(ReportTable<GroupRow> groups) {
        List<GroupRow> drawn = drawn(groups);
        List<ReportTable<Rate>> each = Lists.map(
                drawn,
                group -> ReportTable.of(results.rows(InGroup.OfRates.class)
                        .where(group::sameGroup)
                        .map(InGroup::row)));
        ToDoubleFunction<Rate> filling = bin -> Vectors.sum(
                each,
                own -> Math.log1p(
                        own.where(bin::sameBin).numbers(Rate::aftershocks).sum()));
        return ReportTable.of(each.stream().flatMap(ReportTable::stream)).groups(Rate::binLow).stream()
                .map(ReportTable::first)
                .max(Comparator.comparingDouble(filling))
                .map(bin -> {
                    Plot plot = new Plot(
                            label(groups.first()) + " · " + results.binName(bin),
                            Axis.log(DecayFigures.LAG),
                            Axis.log(DecayFigures.RATE));
                    for (int k = 0; k < drawn.size(); k++) {
                        ReportTable<Rate> own = each.get(k)
                                .where(row -> row.sameBin(bin) && row.model().equals(bin.model()));
                        plot.add(Kind.LINE
                                .of(
                                        drawn.get(k).groupName() + " fit",
                                        Colours.distinct(k),
                                        own.marks(Rate::lagDays, Rate::fittedRate))
                                .unlisted());
                        plot.add(Kind.POINTS.of(
                                drawn.get(k).groupName(),
                                Colours.distinct(k),
                                own.marks(Rate::lagDays, Rate::rate).map(mark -> mark.sized(2.6))));
                    }
                    return plot.note(undrawn(groups));
                })
                .stream();
    }

    private static Plot contrasts(ReportTable<GroupContrast> all) {
        ReportTable<GroupContrast> valued = all.where(row -> row.difference() != null);
        List<GroupContrast> clearest = valued.sortedBy(GroupContrast::pValue).stream()
                .limit(MOST_CONTRASTS_DRAWN)
                .toList();
        List<GroupContrast> shown = valued.where(clearest::contains).rows();
        String parameter = all.first().parameter();
        Stream<Mark> marks = IntStream.range(0, shown.size())
                .mapToObj(k -> Mark.at(shown.get(k).difference(), k)
                        .within(shown.get(k).low(), shown.get(k).high())
                        .coloured(shown.get(k).differs() ? Colours.RED : Colours.INK)
                        .labelled("adjusted p-value "
                                + NumberText.significant(shown.get(k).adjustedPValue(), 2)));
        return new Plot(
                        label(all.first()) + " · " + parameter,
                        Axis.linear("Difference in " + (parameter.equals("p") ? "p" : "log10 " + parameter)),
                        Axis.rows(Lists.map(shown, GroupText::pair)))
                .orElse("No two groups can be compared: " + all.first().note() + ".")
                .add(Series.upright("no difference", Colours.GREY, 0.0).unlisted())
                .add(Kind.POINTS.of("difference", Colours.INK, marks).unlisted())
                .note(
                        shown.size() < valued.rows().size()
                                ? "Of " + valued.rows().size() + " contrasts, the " + shown.size()
                                        + " clearest are drawn."
                                : null);
    }
}
