package org.aftershock.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.groups.GroupContrast;
import org.apache.commons.io.FileUtils;

/**
 * How often the contrasts find a planted difference in p between two simulated regions, and how often they find any between equal
 * ones. The arguments are the first seed and the number of catalogs of each kind.
 */
public final class ContrastStudy {
    private static final String RATE = "background.events_per_day=0.5";
    private static final List<String> TIDY = List.of(RATE);
    private static final List<String> ROUGH = List.of(
            RATE,
            "c_days=0.002",
            "roughness={productivity_scatter: 0.4, p_scatter: 0.1, clumps: {share: 0.5}, swarms: {share: 0.2, b: 1.3}}",
            "thinning.enabled=true");

    private ContrastStudy() {}

    public static void main(String[] args) throws IOException {
        int first = Integer.parseInt(args[0]);
        int count = Integer.parseInt(args[1]);
        for (List<String> kind : List.of(TIDY, ROUGH)) {
            String name = kind == TIDY ? "tidy" : "rough";
            study(name + ", p of 1.25 and 1.1", Lists.concat(kind, List.of("p=1.25")), kind, first, count);
            study(name + ", equal", kind, kind, first, count);
        }
        study(
                "rough, equal but for a fifth of the size",
                Lists.concat(ROUGH, List.of("background.events_per_day=0.1", "background.side_km=335")),
                ROUGH,
                first,
                count);
    }

    private static void study(String name, List<String> west, List<String> east, int first, int count)
            throws IOException {
        Path folder = Files.createTempDirectory("contrasts");
        Map<String, Integer> tally = new TreeMap<>();
        for (int seed = first; seed < first + count; seed++) {
            Path catalog = TwoRegions.write(folder.resolve("catalog.csv"), seed, west, east);
            List<GroupContrast> rows = TwoRegions.analyse(
                            catalog,
                            folder.resolve("out"),
                            "groups",
                            "groups.region=" + TwoRegions.ZONES.replace('\n', ' '))
                    .rows(GroupContrast.class);
            List<GroupContrast> found = Lists.where(rows, GroupContrast::differs);
            tally.merge("any difference", found.isEmpty() ? 0 : 1, Integer::sum);
            tally.merge(
                    "higher p",
                    found.stream().anyMatch(row -> row.parameter().equals("p") && row.difference() > 0) ? 1 : 0,
                    Integer::sum);
            found.forEach(row -> tally.merge(row.selection() + " " + row.parameter(), 1, Integer::sum));
            tally.merge("untested rows", (int) Lists.count(rows, row -> row.pValue() == null), Integer::sum);
            tally.merge(
                    "intervals without 0",
                    (int) Lists.count(rows, row -> row.pValue() != null && row.pValue() < 0.05),
                    Integer::sum);
            tally.merge("mean events", (Files.readAllLines(catalog).size() - 1) / count, Integer::sum);
        }
        System.out.println(name + ", " + count + " catalogs: " + tally);
        FileUtils.deleteDirectory(folder.toFile());
    }
}
