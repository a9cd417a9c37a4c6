package org.aftershock.formats.container;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipInputStream;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.aftershock.formats.text.ExpansionLimit;
import org.aftershock.formats.text.Member;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A file in a zip archive, by the place of its header. */
record ZipMember(String name, long offset, long size) implements Member {
    private static final int MOST_MEMBERS = 10_000;

    /** Without folders, and without the hidden files that some systems add. */
    @SuppressWarnings("deprecation") // Spark 3.5's version of the library has no other way.
    static List<ZipMember> list(Location file) throws IOException {
        List<ZipMember> members = Containers.checked(file, "a zip archive", () -> {
            try (ZipFile zip = new ZipFile(new LocationChannel(file))) {
                return Collections.list(zip.getEntries()).stream()
                        .filter(entry ->
                                !entry.isDirectory() && !entry.getName().matches("(?s)(.*/)?(\\.|__MACOSX).*"))
                        .map(entry -> new ZipMember(entry.getName(), entry.getLocalHeaderOffset(), entry.getSize()))
                        .sorted(Comparator.comparing(ZipMember::name))
                        .toList();
            }
        });
        if (members.size() > MOST_MEMBERS) {
            throw new UserError(file + " holds over " + MOST_MEMBERS + " files. Unpack it, and name the folder.");
        }
        if (members.stream().mapToDouble(ZipMember::size).sum() > ExpansionLimit.mostBytes(file)) {
            throw ExpansionLimit.refusal(file);
        }
        return members;
    }

    /** Java's reader checks the checksum at the end. */
    @Override
    public InputStream open(Location container) throws IOException {
        ZipInputStream in =
                new ZipInputStream(new BufferedInputStream(container.open(offset)), StandardCharsets.ISO_8859_1);
        Containers.checked(container, "a zip archive", () -> Objects.requireNonNull(in.getNextEntry()));
        return new ExpansionLimit(in, container);
    }
}
