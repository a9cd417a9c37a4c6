package org.aftershock.selection.misd;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.aftershock.catalog.CellWriter;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.engine.Parts;
import org.aftershock.partition.linking.Edges;
import org.aftershock.partition.linking.Links;
import org.aftershock.selection.Linked;
import org.aftershock.selection.SelectionRow;

/** What MISD found: the parents of every draw, each event's background probability, and the kernels. */
public record MisdLinks(String name, Parts<LinkBlock> blocks, Kernels kernels, int iterations, boolean converged)
        implements Linked {
    /**
     * One partition's events.
     *
     * @param first the links of draw 0
     * @param backgroundProbabilities one for each event of those links
     * @param edges the parents of all draws
     */
    public record LinkBlock(Links first, double[] backgroundProbabilities, Edges edges) implements Serializable {}

    @Override
    public Parts<Links> links() {
        return blocks.map((part, block) -> block.first);
    }

    @Override
    public Parts<Edges> edges() {
        return blocks.map((part, block) -> block.edges);
    }

    @Override
    public Map<Class<? extends Record>, Parts<CellWriter.Source>> largeTables() {
        String selection = name;
        return Map.of(
                DrawRow.class,
                blocks.map((part, block) -> out -> DrawRow.write(selection, block.edges, out)),
                DrawRow.BackgroundRow.class,
                blocks.map((part, block) -> out ->
                        DrawRow.BackgroundRow.write(selection, block.first.ids(), block.backgroundProbabilities, out)));
    }

    @Override
    public List<Record> rows() {
        return List.copyOf(kernels.rows(name));
    }

    @Override
    public SelectionRow totals(SelectionRow common) {
        return common.withIterations(iterations);
    }

    @Override
    public List<String> remarks() {
        return List.of((converged ? "converged in " : "NOT converged after ") + iterations + " iterations");
    }

    @Override
    public List<Warning> notes() {
        return converged ? List.of() : List.of(Problem.MISD_NOT_CONVERGED.warning(iterations, name));
    }
}
