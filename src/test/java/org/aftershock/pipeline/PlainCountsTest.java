package org.aftershock.pipeline;

import static org.aftershock.Commands.open;
import static org.aftershock.Commands.succeed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.aftershock.RealData;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.partition.stacking.BinRow;
import org.aftershock.selection.SelectionRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real catalogs, against counts and fits from an independent plain implementation, and from SeismoStats. */
class PlainCountsTest {
    @TempDir
    Path out;

    @Test
    void southernCaliforniaGivesTheReferenceStacksAndExponents() throws IOException {
        succeed(
                "run",
                RealData.path("catalogs/scedc-2012"),
                "--job",
                "jobs/ouillon-southern-california.yaml",
                "--estimate",
                "omori",
                "--set",
                "bootstrap.resamples=0",
                "--until",
                "estimate",
                "--out",
                out);
        List<BinRow> bins = open(out).rows(BinRow.class);
        assertThat(bins)
                .map(bin -> (int) bin.mainshocks())
                .containsExactly(3627, 3913, 5571, 4704, 1801, 579, 197, 71, 19, 15, 7, 2, 1);
        assertThat(bins)
                .map(bin -> (int) bin.stackRows())
                .containsExactly(14115, 30194, 35910, 23078, 21092, 5971, 5584, 10202, 3974, 8000, 7284, 27509, 493);
        assertThat(exponents("ouillon-sornette"))
                .containsExactly(
                        new double[] {
                            0.610, 0.562, 0.581, 0.719, 0.709, 0.881, 0.949, 0.872, 0.989, 0.853, 1.324, 1.186, 1.384
                        },
                        within(0.01));
    }

    @Test
    void theWorldwideCatalogGivesTheReferenceTableOfEveryRule() throws IOException {
        succeed(
                "run",
                RealData.path("catalogs/world_m5.csv.gz"),
                "--job",
                "jobs/hainzl-marsan.yaml",
                "--set",
                "bootstrap.resamples=0",
                "--until",
                "estimate",
                "--out",
                out);
        assertRule("hainzl-marsan", 7890, 1477, 0.84, 1.04, 0.93, 0.98, 0.97);
        assertRule("hainzl-marsan-3y", 6843, 1637, 0.89, 1.03, 0.89, 1.01, 1.01);
        assertRule("helmstetter-2003", 7960, 1730, 0.81, 0.95, 0.94, 1.01, 0.96);
        assertRule("helmstetter-2005", 8852, 2083, 0.80, 1.00, 0.93, 1.00, 0.94);
        assertRule("gardner-knopoff", 7071, 3574, 0.74, 0.83, 0.90, 0.95, 0.94);
        assertThat(exponents("misd-bare")).containsExactly(new double[] {0.92, 0.97, 0.99, 1.13, 1.06}, within(0.08));
        assertThat(exponents("misd-dressed"))
                .containsExactly(new double[] {0.88, 0.93, 0.92, 0.99, 0.94}, within(0.08));
    }

    @Test
    void gardnerKnopoffKeepsAsManyCalifornianEventsAsSeismoStats() throws IOException {
        succeed(
                "run",
                RealData.path("catalogs/scedc-2012"),
                "--start",
                1982,
                "--end",
                2012,
                "--min-magnitude",
                2,
                "--until",
                "select",
                "--out",
                out,
                "--set",
                "selections={after: {method: gardner-knopoff}, both: {method: gardner-knopoff, foreshock_share: 1}}");
        assertThat(open(out).rows(SelectionRow.class))
                .map(row -> row.events() - row.triggered())
                .containsExactly(26_912L, 18_118L);
    }

    @Test
    void sampledLinksOfAllCalifornianEarthquakesEqualBruteForce() throws IOException {
        succeed(
                "run",
                RealData.path("catalogs/scedc-2012"),
                "--select",
                "nearest-neighbor",
                "--set",
                "selections.nearest-neighbor.min_distance_km=0.001",
                "--until",
                "select",
                "--out",
                out);
        assertThat(open(out).manifest().rowCounts()).containsEntry("links", 565_563L);
        assertThat(LinkAudit.mismatches(open(out), 3000)).isEmpty();
    }

    private void assertRule(String selection, long mainshocks, long aftershocks, double... exponents)
            throws IOException {
        List<BinRow> bins = open(out).rows(BinRow.class).stream()
                .filter(bin -> bin.selection().equals(selection))
                .toList();
        assertThat(bins.stream().mapToLong(BinRow::mainshocks).sum())
                .as(selection)
                .isEqualTo(mainshocks);
        assertThat(bins.stream().mapToLong(BinRow::stackRows).sum())
                .as(selection)
                .isEqualTo(aftershocks);
        assertThat(exponents(selection)).as(selection).containsExactly(exponents, within(0.01));
    }

    private double[] exponents(String selection) throws IOException {
        return open(out).rows(Estimate.class).stream()
                .filter(row ->
                        row.selection().equals(selection) && row.parameter().equals("p"))
                .mapToDouble(Estimate::value)
                .toArray();
    }
}
