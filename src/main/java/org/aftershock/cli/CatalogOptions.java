package org.aftershock.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.aftershock.contract.Key;
import org.aftershock.formats.CatalogSettings;
import org.aftershock.formats.LoadedCatalog;
import org.aftershock.job.Settings;
import picocli.CommandLine.Option;

/** The options of the commands that read a catalog without Spark. */
final class CatalogOptions {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A job key, such as catalog.time_zone=Asia/Tokyo. May be repeated.")
    private List<String> pairs = new ArrayList<>();

    record Section(@Key("The catalog") CatalogSettings catalog) {
        public static final Section DEFAULTS = new Section(CatalogSettings.DEFAULTS);
    }

    CatalogSettings settings(List<String> inputs) {
        return Settings.bind(Section.class, pairs).catalog().withFiles(inputs);
    }

    /** Reads the catalog, and tells the user of every guess and of the first rejects. */
    LoadedCatalog load(List<String> inputs, PrintWriter err) {
        LoadedCatalog catalog = LoadedCatalog.load(settings(inputs));
        catalog.remarks().forEach(remark -> err.println("warning: " + remark));
        return catalog;
    }
}
