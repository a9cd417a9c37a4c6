package org.aftershock.formats.table;

import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.Numbers;
import org.aftershock.formats.text.ZoneNames;

/**
 * The zone of a table's times that give no offset of their own.
 *
 * @param name an abbreviation in the cells that has several meanings and here stands for this zone; or empty
 */
record TableZone(ZoneId zone, String name) implements Serializable {
    static final TableZone UTC = new TableZone(ZoneOffset.UTC, "");
    private static final Pattern OFFSET =
            Pattern.compile("(?:UTC|GMT) ?([+-](?:0?\\d|1[0-4])(?!\\d))(?::?([0-5]\\d))?|UTC|GMT|JST");

    /** An offset in the heading is stated by the file itself, and so overrides the setting. */
    static TableZone of(Header header, Sample sample, ReadingRules rules, List<String> warnings) {
        String headings =
                (header.name(Role.TIME) + " " + header.name(Role.DATE) + " " + header.name(Role.HOUR)).strip();
        List<String> cells =
                Lists.map(sample.rows(), row -> row.text(header.cell(header.has(Role.TIME) ? Role.TIME : Role.DATE)));
        AngleColumn east = AngleColumn.of(Role.LONGITUDE, header, sample, new ArrayList<>());
        double[] longitudes = sample.rows().stream()
                .filter(row -> header.has(Role.LONGITUDE))
                .mapToDouble(row -> east.read(row, Numbers.POINT))
                .filter(Double::isFinite)
                .toArray();
        Optional<String> ambiguous = cells.stream()
                .map(cell -> cell.substring(cell.lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT))
                .filter(word -> ZoneNames.hoursEast(word).size() > 1)
                .findFirst();
        if (ambiguous.isPresent()) {
            String word = ambiguous.get();
            Optional<? extends ZoneId> zone =
                    rules.zone() != null ? Optional.of(rules.zone()) : ZoneNames.settledBy(word, longitudes);
            String doubt =
                    "has times in " + word.toUpperCase(Locale.ROOT) + ", which may lie " + ZoneNames.hoursEast(word)
                            + " hours east of UTC, and the events' places do not settle it. Set catalog.time_zone.";
            return new TableZone(zone.orElseThrow(() -> sample.source().refusal(doubt)), word);
        }
        Matcher offset = OFFSET.matcher(headings.toUpperCase(Locale.ROOT));
        if (offset.find()) {
            int hours = offset.group(1) != null
                    ? Integer.parseInt(offset.group(1))
                    : offset.group().equals("JST") ? 9 : 0;
            int minutes = offset.group(2) == null ? 0 : Integer.parseInt(offset.group(2));
            return new TableZone(ZoneOffset.ofHoursMinutes(hours, hours < 0 ? -minutes : minutes), "");
        }
        if (rules.zone() != null) {
            return new TableZone(rules.zone(), "");
        }
        Optional<ZoneOffset> named = Stream.of(headings.replace("北京", " HKT ").split("[^A-Za-z]+", -1))
                .filter(word -> word.matches("[A-Z]{3,4}"))
                .flatMap(word -> ZoneNames.settledBy(word.toLowerCase(Locale.ROOT), longitudes).stream())
                .findFirst();
        boolean zoned = cells.stream().anyMatch(cell -> cell.matches("(?s).*:.*([A-LN-Z]|[+-]\\d\\d:?\\d\\d)"));
        if (named.isPresent()) {
            warnings.add("by the heading '" + headings + "', times are read at " + named.get()
                    + "; catalog.time_zone overrides this");
        } else if (!zoned
                && (headings.matches("(?s).*((?i:local)|\\b[A-Z]{1,3}[SDE]T\\b|[日時]).*")
                        || Stream.of(Role.TIME, Role.DATE).anyMatch(header::isNotEnglish))) {
            warnings.add("the heading '" + headings
                    + "' suggests local time, but times without a zone are read as UTC; set catalog.time_zone");
        }
        return new TableZone(named.orElse(ZoneOffset.UTC), "");
    }
}
