package org.aftershock.formats.container;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.aftershock.formats.text.Member;
import org.aftershock.formats.text.TextSource;

/** Finds the files or sheets that a file holds. */
public final class Containers {
    private static final String OLD_WORKBOOK = "\320\317\021\340";

    private Containers() {}

    /** The file itself, unless it is a container. */
    public static List<TextSource> sources(Location file) throws IOException {
        String magic;
        try (InputStream in = file.open(0)) {
            magic = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        List<? extends Member> members;
        if (magic.equals("PK\003\004")) {
            List<ZipMember> entries = ZipMember.list(file);
            members = entries.stream().anyMatch(entry -> entry.name().equals("xl/workbook.xml"))
                    ? XlsxSheet.list(file, entries)
                    : entries;
        } else if (magic.equals(OLD_WORKBOOK)) {
            members = XlsSheet.list(file);
        } else {
            TextSource whole = TextSource.of(file);
            String head = whole.head();
            if (XmlSheet.recognises(head)) {
                members = XmlSheet.list(whole);
            } else if (QuotedRows.recognises(head)) {
                members = List.of(new QuotedRows());
            } else {
                return List.of(whole);
            }
        }
        List<TextSource> sources = new ArrayList<>();
        for (Member member : members) {
            sources.add(TextSource.of(file, member));
        }
        return sources;
    }

    /** The libraries that read containers report damage by every kind of exception. */
    static <T> T checked(Location file, String kind, Callable<T> step) {
        try {
            return step.call();
        } catch (UserError refusal) {
            throw refusal;
        } catch (Exception e) {
            throw new UserError(file + " is " + kind + " that is cut short, damaged or encrypted ("
                    + e.getClass().getSimpleName() + "). Download or save it again.");
        }
    }
}
