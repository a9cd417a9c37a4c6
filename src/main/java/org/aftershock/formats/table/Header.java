package org.aftershock.formats.table;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.formats.reader.ColumnChoice;
import org.aftershock.formats.reader.MechanismForm;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.RowOrigin;
import org.jspecify.annotations.Nullable;

/**
 * The headings of a table and the role of each.
 *
 * @param cells for each role that the table has, its column from 0
 */
record Header(List<String> names, Map<Role, Integer> cells) implements Serializable {
    static final int ABSENT = -1;

    private static final Pattern REMARK = Pattern.compile("[(\\[（].*");
    private static final Pattern UNIT = Pattern.compile(
            "(in)?(utc|gmt|ut|jst|local|iso|km|kms|kilometers|kilometres|m|meters|metres|deg|degree|degrees|dd|n|e|s|ms)$");
    private static final Set<String> FREE_TEXT = Set.of(
            "place",
            "region",
            "regionname",
            "location",
            "locationname",
            "eventlocationname",
            "locality",
            "comment",
            "comments",
            "description",
            "name",
            "remarks",
            "notes",
            "area",
            "yer",
            "lugar",
            "localidad",
            "referencia",
            "wilayah",
            "localita",
            "ort");
    private static final int WORSE_RANK = 100;
    private static final Pattern IN_UTC = Pattern.compile("(?i)(utc|gmt)(?! ?[+-] ?0?[1-9])");

    /** For a role that no known heading names: what the heading of its column would hold. */
    private static final Map<Role, Pattern> LIKE = Map.of(
            Role.LATITUDE,
                    Pattern.compile(".*latitud.*|(c|cent|centroid|epi|hypo|[ns]|south|north)?lat\\w{0,6}|.*[緯纬]度.*"),
            Role.LONGITUDE,
                    Pattern.compile(".*longitud.*|(c|cent|centroid|epi|hypo|[ew]|west|east)?lon\\w{0,7}|.*[経经經]度.*"),
            Role.DEPTH,
                    Pattern.compile(
                            ".*(depth|profund|深度).*|(c|cent|centroid|hypo)?dep\\w{0,3}|deep(km)?|(cd|[zh])(km)?"),
            Role.MAGNITUDE, Pattern.compile(".*(magnitud|震级|規模).*|mag\\w{0,6}|\\w{0,8}mag"));

    private static final Pattern DATED = Pattern.compile("(occur|origin|event|quake)\\w*(date|time)");

    private static final Pattern ABOUT_A_VALUE = Pattern.compile(
            "err|unc|sig|std|typ|tip|fix|flag|qual|min|max|auth|src|source|nst|count|res|method|agency|image");

    static Header of(List<String> names, @Nullable ColumnChoice choice) {
        Map<Role, Integer> cells = new EnumMap<>(Role.class);
        List<String> plain = disambiguated(Lists.map(names, Role::plain));
        Map<Role, Integer> ranks = new EnumMap<>(Role.class);
        for (int i = 0; i < names.size(); i++) {
            List<String> spellings = spellings(names.get(i), plain.get(i));
            for (Role role : Role.values()) {
                int rank = rank(role, spellings);
                // Of a time in UTC and a local one, the first needs no setting.
                boolean timed =
                        rank >= 0 && EnumSet.range(Role.TIME, Role.SECOND).contains(role);
                rank += !timed || IN_UTC.matcher(names.get(i)).find()
                        ? 0
                        : (plain.get(i).contains("local") ? 4 : 2) * WORSE_RANK;
                if (rank >= 0 && rank < ranks.getOrDefault(role, Integer.MAX_VALUE)) {
                    ranks.put(role, rank);
                    cells.put(role, i);
                }
            }
        }
        LIKE.forEach((role, like) -> {
            int[] found = Rows.where(
                    names.size(),
                    i -> !cells.containsValue(i)
                            && like.matcher(plain.get(i)).matches()
                            && !ABOUT_A_VALUE.matcher(plain.get(i)).find());
            if (found.length == 1) {
                cells.putIfAbsent(role, found[0]);
            }
        });
        int[] dated = Rows.where(
                names.size(),
                i -> !cells.containsValue(i) && DATED.matcher(plain.get(i)).matches());
        if (dated.length == 1 && Stream.of(Role.TIME, Role.DATE, Role.YEAR).noneMatch(cells::containsKey)) {
            cells.put(Role.TIME, dated[0]);
        }
        if (choice != null) {
            choice.byRole().forEach((role, column) -> {
                int cell = find(names, column);
                cells.values().removeIf(taken -> taken == cell);
                cells.put(role, cell);
            });
        }
        Set<Role> usable = MechanismForm.usable(cells.keySet());
        cells.keySet().removeIf(role -> MechanismForm.ROLES.contains(role) && !usable.contains(role));
        return new Header(List.copyOf(names), cells);
    }

    int cell(Role role) {
        return cells.getOrDefault(role, ABSENT);
    }

    boolean has(Role role) {
        return cell(role) != ABSENT;
    }

    String name(Role role) {
        return has(role) ? names.get(cell(role)) : "";
    }

    Header without(Role role) {
        Map<Role, Integer> rest = new EnumMap<>(Role.class);
        rest.putAll(cells);
        rest.remove(role);
        return new Header(names, rest);
    }

    /** What an event needs and this table lacks, and any column that the user named in vain. */
    List<Role> missing() {
        boolean dated = has(Role.TIME) || has(Role.DATE) || has(Role.YEAR);
        return Arrays.stream(Role.values())
                .filter(role -> switch (role) {
                    case TIME -> !dated || (cells.containsKey(role) && !has(role));
                    case LATITUDE, LONGITUDE, MAGNITUDE -> !has(role);
                    default -> cells.containsKey(role) && !has(role);
                })
                .toList();
    }

    /** Refuses a heading or a number that the user gave in vain. */
    void requireChosen(@Nullable ColumnChoice choice, RowOrigin source) {
        Map<Role, String> chosen = choice == null ? Map.of() : choice.byRole();
        chosen.forEach((role, column) -> {
            if (!has(role) && MechanismForm.ROLES.contains(role) && find(names, column) != ABSENT) {
                throw source.refusal("has no whole mechanism: catalog.columns names the " + role.key()
                        + ", and a mechanism needs one of "
                        + String.join(
                                " or ",
                                Lists.map(
                                        List.of(MechanismForm.values()),
                                        form -> Lists.map(form.roles(), Role::key)
                                                .toString()))
                        + ". Name the others too.");
            }
            if (!has(role)) {
                throw source.refusal("has no column for the " + role.key() + ": catalog.columns names '" + column
                        + "', and its columns are " + listed(names) + ".");
            }
        });
    }

    /** The headings of the columns that have no role. */
    List<String> unused() {
        return IntStream.range(0, names.size())
                .filter(i -> !cells.containsValue(i))
                .mapToObj(names::get)
                .filter(name -> !name.isEmpty() && !name.equals("skip"))
                .toList();
    }

    /** The roles whose heading only resembles a known one. */
    List<Role> guessed() {
        return Lists.where(
                cells.keySet(),
                role -> LIKE.containsKey(role)
                        && has(role)
                        && LIKE.get(role).matcher(Role.plain(name(role))).matches()
                        && rank(role, spellings(name(role), Role.plain(name(role)))) < 0);
    }

    boolean isNotEnglish(Role role) {
        return spellings(name(role), Role.plain(name(role))).stream().anyMatch(Role::isNotEnglish);
    }

    /** Which column plays each role, and which none. */
    String inWords() {
        return cells.keySet().stream()
                        .filter(this::has)
                        .map(role -> role.key() + " = " + name(role))
                        .collect(Collectors.joining(", "))
                + (unused().isEmpty() ? "" : "; unused: " + listed(unused()));
    }

    static String listed(List<String> headings) {
        String all = String.join(", ", headings);
        return all.length() > 400 ? all.substring(0, 400) + "…" : all;
    }

    /** The headings up to the first of prose that follows every column with a role. Between spaces, prose has no fixed width. */
    List<String> upToFreeText() {
        int last = cells.entrySet().stream()
                .filter(cell -> !MechanismForm.ROLES.contains(cell.getKey()))
                .mapToInt(Map.Entry::getValue)
                .max()
                .orElse(0);
        OptionalInt free = IntStream.range(last + 1, names.size())
                .filter(i -> FREE_TEXT.contains(Role.plain(names.get(i))))
                .findFirst();
        return free.isPresent() ? names.subList(0, free.getAsInt() + 1) : names;
    }

    /** Whether the last column is prose, in which a stray separator shifts nothing that is read. */
    boolean endsInFreeText() {
        return FREE_TEXT.contains(Role.plain(names.get(names.size() - 1)));
    }

    /** The ISC lists an author, a type and a value for each of an event's magnitudes, to the end of the row. */
    boolean repeatsMagnitudes() {
        int cell = cell(Role.MAGNITUDE);
        return cell >= 2
                && Role.plain(names.get(cell - 1)).equals("type")
                && Role.plain(names.get(cell - 2)).equals("author");
    }

    /** The magnitude type that the heading itself names, as in "Mw", or none. */
    String magnitudeScale() {
        String name = REMARK.matcher(name(Role.MAGNITUDE)).replaceFirst("").strip();
        return Role.MAGNITUDE.rank(Role.plain(name)) > Role.MAGNITUDE.rank("m") ? name : "";
    }

    /** The headings that could each be the magnitude. */
    List<String> magnitudeNames() {
        return Lists.where(names, name -> Role.MAGNITUDE.rank(Role.plain(name)) >= 0);
    }

    /** The heading as it is, without a remark in brackets, and without a unit at its end. */
    private static List<String> spellings(String name, String plain) {
        String bare = Role.plain(REMARK.matcher(name).replaceFirst(""));
        Matcher unit = UNIT.matcher(bare);
        boolean suffixed = unit.find() && unit.start() >= 3 && (unit.group().length() > 1 || isSetApart(name, bare));
        if (Role.named(plain).isPresent()) {
            return List.of(plain);
        }
        return suffixed
                ? List.of(bare, bare.substring(0, unit.start()))
                : List.of(bare, bare.replaceFirst("^(utc|gmt|local)", ""));
    }

    /** A one-letter unit counts in "lat_n" and "depthM", but not in "mags" or "late". */
    private static boolean isSetApart(String name, String bare) {
        return bare.startsWith("depth") || name.matches(".*([^\\p{Alnum}]\\p{Alpha}|\\p{Lower}\\p{Upper})");
    }

    private static int rank(Role role, List<String> spellings) {
        for (int i = 0; i < spellings.size(); i++) {
            int rank = role.rank(spellings.get(i));
            if (rank >= 0) {
                return role == Role.MAGNITUDE ? rank : rank + i * WORSE_RANK;
            }
        }
        return -1;
    }

    /** Short names take their meaning from the column before: "mm" and "m" are a month or a minute there. */
    private static List<String> disambiguated(List<String> plain) {
        List<String> names = new ArrayList<>(plain);
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String next = i + 1 < names.size() ? names.get(i + 1) : "";
            Role before = i == 0 ? Role.ID : Role.named(names.get(i - 1)).orElse(Role.ID);
            boolean shortM = name.equals("m") || name.equals("mm") || name.equals("mn");
            if (name.equals("y") && next.equals("m")) {
                names.set(i, "year");
            } else if (shortM && (before == Role.HOUR || (before == Role.YEAR && next.matches("d|d[ady]|day")))) {
                names.set(i, before == Role.HOUR ? "minute" : "month");
            } else if (name.equals("d") && before == Role.MONTH) {
                names.set(i, "day");
            } else if (name.equals("h") && before == Role.DAY && next.matches("m|m[imn]|min|minute")) {
                names.set(i, "hour");
            } else if (name.equals("s") && before == Role.MINUTE) {
                names.set(i, "second");
            } else if (name.equals("type") && i > 0 && names.get(i - 1).equals("author") && next.equals("mag")) {
                names.set(i, "magtype");
            }
        }
        return names;
    }

    private static int find(List<String> names, String column) {
        int exact = names.indexOf(column);
        if (exact >= 0) {
            return exact;
        }
        if (column.matches("[1-9]\\d{0,3}")) {
            return Integer.parseInt(column) <= names.size() ? Integer.parseInt(column) - 1 : ABSENT;
        }
        return Lists.map(names, Role::plain).indexOf(Role.plain(column));
    }
}
