package org.aftershock.cli;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.aftershock.contract.Lists;
import org.aftershock.contract.UserError;
import org.aftershock.job.JobFile;
import org.aftershock.pipeline.Stages;

/**
 * The job keys that a command uses. Any other that is given with {@code --set} is refused, so that none is ignored.
 *
 * @param prefixes its keys and sections besides those that say how the catalog is read and cut
 */
record ObeyedKeys(String command, List<String> prefixes, boolean readsCatalog) {
    static final String COMPLETENESS = "catalog.completeness";
    static final String OUTAGES = "catalog.outages";
    static final String DUPLICATES = "catalog.warn_of_duplicates";

    /** The keys that do a like job in more commands, by the start of the key that they stand in for. */
    private static final Map<String, String> INSTEAD = new TreeMap<>(Map.of(
            "mainshocks.region",
            "To cut the catalog to an area, use --region or catalog.region",
            "mainshocks.min_magnitude",
            "To set aside smaller events, use --min-magnitude",
            COMPLETENESS,
            "To set aside smaller events, use --min-magnitude",
            OUTAGES,
            "It is for run, etas, update, inspect and recurrence",
            "update",
            "It is for 'aftershock update'",
            "etas",
            "It is for 'aftershock etas' and 'aftershock run'"));

    ObeyedKeys(String command, List<String> prefixes) {
        this(command, prefixes, true);
    }

    /** A command that runs a whole job uses every section but the given ones. */
    static ObeyedKeys allBut(String command, List<String> sections) {
        return new ObeyedKeys(command, Lists.where(Stages.SCHEMA.sections(), section -> !sections.contains(section)));
    }

    void check(List<String> pairs) {
        for (String pair : pairs) {
            for (String key : JobFile.keysSetBy(pair)) {
                if (!obeys(key)) {
                    throw new UserError(
                            "--set " + pair + ": '" + command + "' does not use " + key + ". " + instead(key) + ".");
                }
            }
        }
    }

    private boolean obeys(String key) {
        boolean reading = readsCatalog
                && within(key, "catalog")
                && !within(key, COMPLETENESS)
                && !key.equals(OUTAGES)
                && !key.equals(DUPLICATES);
        boolean stacks = key.matches("selections\\.[^.]+\\.(estimators|method)");
        return stacks
                ? prefixes.contains("selections")
                : reading || prefixes.stream().anyMatch(prefix -> within(key, prefix));
    }

    private String instead(String key) {
        if (within(key, "selections") && prefixes.stream().anyMatch(prefix -> prefix.startsWith("selections."))) {
            return "Choose the rule with --method, and set its own keys";
        }
        if (command.equals("fit") && key.matches("estimators.*(start|end)_days")) {
            return "Use --start-days and --end-days";
        }
        return INSTEAD.entrySet().stream()
                .filter(entry -> within(key, entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("It is for 'aftershock run'");
    }

    private static boolean within(String key, String section) {
        return key.equals(section) || key.startsWith(section + ".");
    }
}
