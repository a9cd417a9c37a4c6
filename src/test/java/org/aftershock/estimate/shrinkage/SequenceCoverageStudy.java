package org.aftershock.estimate.shrinkage;

import java.util.stream.LongStream;
import org.aftershock.contract.Prose;

/** How often the intervals of sequence_fits hold the truth, in bins of many thin sequences, of some, and of a few large ones. */
public final class SequenceCoverageStudy {
    private SequenceCoverageStudy() {}

    public static void main(String[] args) {
        int first = Integer.parseInt(args[0]);
        for (VariedSequences kind : VariedSequences.values()) {
            for (double[] size : new double[][] {{1000, 0.5, 20}, {50, 5, 100}, {3, 50, 500}}) {
                VariedSequences.Score score = LongStream.range(first, first + (long) size[2])
                        .mapToObj(seed -> kind.score(seed, (int) size[0], size[1]))
                        .reduce(VariedSequences.Score::plus)
                        .orElseThrow();
                System.out.println(Prose.format(
                        "%-10s %5.0f mainshocks, K %4.1f: %5d fits; p %.1f%%, c %.1f%%, productivity %.1f%%; worst error of p %.2f",
                        kind,
                        size[0],
                        size[1],
                        score.fits(),
                        100.0 * score.p() / score.fits(),
                        100.0 * score.c() / score.fits(),
                        100.0 * score.productivity() / score.fits(),
                        score.worst()));
            }
        }
    }
}
