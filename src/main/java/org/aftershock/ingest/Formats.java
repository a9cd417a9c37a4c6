package org.aftershock.ingest;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aftershock.contract.Lists;
import org.aftershock.contract.UserError;
import org.aftershock.formats.agency.CmtSolution;
import org.aftershock.formats.agency.GeoJson;
import org.aftershock.formats.agency.Isf;
import org.aftershock.formats.agency.JmaHypocenters;
import org.aftershock.formats.agency.Ndk;
import org.aftershock.formats.agency.QuakeMl;
import org.aftershock.formats.agency.ScedcText;
import org.aftershock.formats.agency.SeisCompXml;
import org.aftershock.formats.location.HypoDd;
import org.aftershock.formats.location.Hypoinverse;
import org.aftershock.formats.location.Nordic;
import org.aftershock.formats.reader.EventReader;
import org.aftershock.formats.reader.Format;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.table.TableFormat;
import org.aftershock.formats.text.TextSource;
import org.aftershock.ingest.parquet.ParquetEvents;

/** The formats that the product reads, and the choice among them. */
final class Formats {
    static final String AUTO = "auto";

    private static final Format PARQUET = new ParquetEvents();
    private static final Format TABLE = new TableFormat("csv");
    private static final List<Format> ALL = List.of(
            PARQUET,
            new SeisCompXml(),
            new QuakeMl(),
            new GeoJson(),
            new Ndk(),
            new Isf(),
            new JmaHypocenters(),
            new ScedcText(),
            new CmtSolution(),
            new HypoDd(),
            new Nordic(),
            new Hypoinverse(),
            TABLE,
            new TableFormat("fdsn-text"),
            new TableFormat("isc-csv"),
            new TableFormat("zmap"),
            new TableFormat("hauksson"),
            new TableFormat("pycsep"));
    private static final Pattern WEB_PAGE = Pattern.compile(
            "\\s*(<\\?xml[^>]*>\\s*)?<(!doctype html|html|head|body|title|h1)", Pattern.CASE_INSENSITIVE);

    private Formats() {}

    static List<String> names() {
        return Lists.concat(List.of(AUTO), Lists.map(ALL, Format::name));
    }

    static EventReader open(TextSource source, CatalogSettings settings, List<String> warnings) throws IOException {
        String head = source.head();
        if (head.isBlank()) {
            throw source.refusal("is empty. Download or export it again, or leave it out.");
        }
        if (head.startsWith("MATLAB ") && head.contains("MAT-file")) {
            throw source.refusal(
                    "is a MATLAB file. Export its matrix, such as ZMAP's a, as CSV there: load('FILE'); writematrix(a, 'catalog.csv')");
        }
        if (head.matches("(?s)(RD[XA][23]\n|X\n\0\0\0).*")) {
            throw source.refusal("is an R data file. Export its table as CSV there: write.csv("
                    + (head.startsWith("RD") ? "get(load('FILE'))" : "readRDS('FILE')")
                    + ", 'catalog.csv', row.names = FALSE)");
        }
        Format format = choose(head, settings);
        try {
            return format.open(source, settings.rules(), warnings);
        } catch (UserError unread) {
            boolean known = format.equals(PARQUET) && PARQUET.recognises(head);
            throw known ? unread : otherKind(head).map(source::refusal).orElse(unread);
        }
    }

    /** Whether text that could not be read names a latitude and is mostly numbers, so that leaving it out might lose events. */
    static boolean mayBeCatalog(String head) {
        String top = Role.plain(head.substring(0, Math.min(2000, head.length())));
        return Role.LATITUDE.occursIn(top)
                && 3 * head.chars().filter(Character::isDigit).count() > head.length();
    }

    static boolean isTable(String head, CatalogSettings settings) {
        return choose(head, settings).equals(TABLE) && otherKind(head).isEmpty();
    }

    private static Format choose(String head, CatalogSettings settings) {
        String wanted = settings.format();
        Predicate<Format> fits = known ->
                wanted.equals(AUTO) ? known.recognises(head) : known.name().equals(wanted);
        return Lists.first(ALL, fits).orElse(TABLE);
    }

    /** What a file is that could not be read, if it is one of the things that get mistaken for a catalog. */
    private static Optional<String> otherKind(String head) {
        if (WEB_PAGE.matcher(head).lookingAt()) {
            Matcher title = Pattern.compile("(?i)<(?:title|h1)>([^<]{1,100})<").matcher(head);
            return Optional.of(
                    "is a web page" + (title.find() ? " ('" + title.group(1).strip() + "')" : "")
                            + ", not a catalog. The download probably failed: fetch it again.");
        }
        if (head.matches("(?s)Error \\d{3}\\b.*")) {
            return Optional.of("is a service's error message ('" + head.substring(0, 9) + "'), not a catalog."
                    + " Read it, mend the request and fetch it again.");
        }
        if (head.startsWith("PK\003\004")) {
            return Optional.of("is a zip archive or a workbook within another archive. Unpack it.");
        }
        if (PARQUET.recognises(head) && head.indexOf('\0') >= 0) {
            return Optional.of("is Parquet. Leave catalog.format out.");
        }
        if (head.startsWith("PARE") && head.indexOf('\0') >= 0) {
            return Optional.of("is an encrypted Parquet file. Write it again without encryption.");
        }
        if (head.stripLeading().startsWith("<")) {
            return Optional.of(
                    "is XML but not QuakeML, SeisComP XML or a spreadsheet. Ask its source for QuakeML, text or CSV.");
        }
        return head.indexOf('\0') < 0
                ? Optional.empty()
                : Optional.of("is a binary file of no known format. Give text, a workbook or Parquet.");
    }
}
