package org.aftershock.formats.table;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aftershock.formats.reader.ColumnChoice;
import org.aftershock.formats.reader.MechanismForm;
import org.aftershock.formats.reader.Role;
import org.jspecify.annotations.Nullable;

/**
 * The columns that Hive, Spark and Arrow take out of a table's files and keep in folders named {@code key=value}. Any
 * folder may have such a name, so one counts only for a role that the file's own columns leave open.
 *
 * @param header the file's columns, and then those of the folders that count
 * @param values the cell of each of those folders, which is the same in every row
 */
record PartitionFolders(Header header, List<String> values) {
    private static final String NULL = "__HIVE_DEFAULT_PARTITION__";

    static PartitionFolders of(Header own, Sample sample, @Nullable ColumnChoice choice) {
        Map<String, String> folders = inPath(sample.source().path());
        folders.keySet().removeIf(key -> own.names().stream().anyMatch(key::equalsIgnoreCase));
        if (folders.isEmpty()) {
            return new PartitionFolders(own, List.of());
        }
        List<String> names = new ArrayList<>(own.names());
        Map<Role, Integer> cells = new EnumMap<>(Role.class);
        cells.putAll(own.cells());
        List<String> values = new ArrayList<>();
        Set<Role> open = openRoles(own, sample);
        Header offered = Header.of(List.copyOf(folders.keySet()), TableFormat.byName(choice));
        for (Role role : Role.values()) {
            String chosen = choice == null ? null : choice.byRole().get(role);
            boolean wanted = chosen == null ? open.contains(role) : !own.has(role) && !chosen.matches("\\d+");
            if (wanted && offered.has(role)) {
                cells.put(role, names.size());
                names.add(offered.name(role));
                values.add(folders.getOrDefault(offered.name(role), ""));
            }
        }
        if (own.repeatsMagnitudes() && !values.isEmpty()) {
            throw sample.source()
                    .refusal("lies under a folder that sets '"
                            + names.get(own.names().size())
                            + "', which cannot be added to the ISC's rows. Move it out of that folder.");
        }
        return new PartitionFolders(new Header(List.copyOf(names), cells), List.copyOf(values));
    }

    /** The keys and values of the folders above a file. Of two with one key, the nearer counts. */
    static Map<String, String> inPath(String path) {
        Map<String, String> folders = new LinkedHashMap<>();
        String[] parts = path.split("/", -1);
        for (String folder : Arrays.asList(parts).subList(0, parts.length - 1)) {
            int equals = folder.indexOf('=');
            if (equals > 0) {
                String value = folder.substring(equals + 1);
                folders.put(unescaped(folder.substring(0, equals)), value.equals(NULL) ? "" : unescaped(value));
            }
        }
        return folders;
    }

    /** Tables are often partitioned by the day or hour of loading, which must not replace a time in the file. */
    private static Set<Role> openRoles(Header own, Sample sample) {
        Set<Role> open = EnumSet.allOf(Role.class);
        open.removeIf(role -> own.has(role) || MechanismForm.ROLES.contains(role));
        if (Role.plain(own.name(Role.EVENT_TYPE)).equals("type")) {
            open.add(Role.EVENT_TYPE);
        }
        boolean wholeTime = (own.has(Role.TIME) && !sample.mostly(own.cell(Role.TIME), TimeColumns::isClock))
                || Arrays.stream(sample.numbers(own.cell(Role.YEAR))).anyMatch(year -> year != Math.rint(year))
                || sample.mostly(
                        own.cell(Role.DATE), (row, cell) -> row.text(cell).contains(":"));
        if (wholeTime || own.has(Role.DATE)) {
            open.removeAll(EnumSet.range(Role.TIME, Role.DAY_OF_YEAR));
        }
        if (wholeTime || own.has(Role.TIME)) {
            open.removeAll(EnumSet.range(Role.HOUR, Role.SECOND));
        }
        if (own.has(Role.DAY) || own.has(Role.DAY_OF_YEAR)) {
            open.removeAll(EnumSet.of(Role.TIME, Role.DATE, Role.DAY, Role.DAY_OF_YEAR));
        }
        return open;
    }

    /** Only {@code %XX} is an escape: a plus sign, and a per cent sign without digits, stand for themselves. */
    private static String unescaped(String text) {
        return URLDecoder.decode(
                text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
