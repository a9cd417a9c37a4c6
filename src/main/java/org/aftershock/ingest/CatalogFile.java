package org.aftershock.ingest;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.security.DigestInputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.aftershock.formats.container.Containers;
import org.aftershock.formats.reader.DepthScale;
import org.aftershock.formats.reader.EventReader;
import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.TextSource;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * One input file after a first scan: its format, its checksum, and the pieces that tasks can read independently.
 *
 * @param warnings a sentence for each guess that was made, starting with the file's name
 */
public record CatalogFile(
        Location location, String format, String sha256, long bytes, List<String> warnings, List<Piece> pieces)
        implements Serializable {

    /** A run of whole rows that knows its line numbers and what was determined for its file. */
    public record Piece(
            TextSource source, EventReader reader, DepthScale depths, List<String> eventTypes, double maxRejectShare)
            implements RowPiece, Serializable {

        /** The whole of a file, or each of its members that is a catalog. A warning names any other member. */
        static List<Piece> wholes(Location location, CatalogSettings settings, List<String> warnings) {
            List<Piece> pieces = new ArrayList<>();
            List<UserError> others = new ArrayList<>();
            try {
                for (TextSource source : Containers.sources(location)) {
                    try {
                        pieces.add(whole(source, settings, warnings));
                    } catch (UserError refusal) {
                        if (source.member() == null || Formats.mayBeCatalog(source.head())) {
                            throw refusal;
                        }
                        others.add(refusal);
                        warnings.add(
                                source.name()
                                        + " is left out, since no catalog is found in it. If it holds one, save it as a file of its own to see why");
                    }
                }
            } catch (IOException e) {
                throw Inputs.unreadable(location, e);
            }
            if (pieces.isEmpty()) {
                throw others.isEmpty()
                        ? new UserError(location + " is an empty archive. Download it again.")
                        : others.get(0);
            }
            return pieces;
        }

        private static Piece whole(TextSource source, CatalogSettings settings, List<String> warnings) {
            Location location = source.location();
            try {
                List<String> guesses = new ArrayList<>();
                EventReader reader = Formats.open(source, settings, guesses);
                RejectLimit limit = new RejectLimit(source, reader, settings.maxRejectShare());
                DepthScale depths = DepthScale.of(
                        reader,
                        source,
                        settings.depthUnit(),
                        settings.depthPositive(),
                        guesses,
                        (reason, place) -> limit.count(new Reject(location.toString(), place.line(), reason, "")));
                guesses.forEach(guess -> warnings.add(source.name() + ": " + guess));
                return new Piece(source, reader, depths, settings.eventTypes(), settings.maxRejectShare());
            } catch (IOException e) {
                throw Inputs.unreadable(location, e);
            }
        }

        public Location location() {
            return source.location();
        }

        long from() {
            return source.from();
        }

        long to() {
            return source.to();
        }

        /** Its size as stored. */
        public long bytes() {
            return source.to() - source.from();
        }

        @Override
        public String input() {
            return location().toString();
        }

        @Override
        public RejectLimit rejectLimit() {
            return new RejectLimit(source, reader, maxRejectShare);
        }

        public void read(RowSink sink) {
            read(sink, rejectLimit());
        }

        @Override
        public void read(RowSink sink, RejectLimit limit) {
            try {
                reader.read(source, new RowChecks(location().toString(), depths, eventTypes, limit.before(sink)));
            } catch (IOException e) {
                throw Inputs.unreadable(location(), e);
            }
        }

        Piece withOtherCells() {
            return new Piece(source, reader.withOtherCells(), depths, eventTypes, maxRejectShare);
        }

        String columns() {
            return reader.columns();
        }

        String format() {
            return reader.name();
        }

        private Piece part(long from, long to, long firstLine) {
            return new Piece(source.part(from, to, firstLine), reader, depths, eventTypes, maxRejectShare);
        }
    }

    /** A plain file of independent rows, or a Parquet file, is cut about every {@code pieceBytes}, in the pass that takes its checksum. */
    public static CatalogFile probe(Location location, CatalogSettings settings, long pieceBytes) {
        List<String> warnings = new ArrayList<>();
        List<Piece> wholes = Piece.wholes(location, settings, warnings);
        Piece whole = wholes.get(0);
        try (DigestInputStream in = new DigestInputStream(location.open(0), DigestUtils.getSha256Digest())) {
            List<Piece> pieces = wholes.size() == 1 && whole.bytes() > pieceBytes ? cut(whole, in, pieceBytes) : wholes;
            in.transferTo(OutputStream.nullOutputStream());
            String sha256 = HexFormat.of().formatHex(in.getMessageDigest().digest());
            return new CatalogFile(location, whole.format(), sha256, whole.bytes(), warnings, pieces);
        } catch (IOException e) {
            throw Inputs.unreadable(location, e);
        }
    }

    /** Reads a file in one go, for a caller that needs neither its checksum nor the guesses made. */
    public static void readWhole(Location location, CatalogSettings settings, RowSink sink) {
        Piece.wholes(location, settings, new ArrayList<>()).forEach(piece -> piece.read(sink));
    }

    private static List<Piece> cut(Piece whole, InputStream in, long pieceBytes) throws IOException {
        Optional<Lines> rows =
                whole.source.isSeekable() ? whole.reader.independentRows(whole.source, in) : Optional.empty();
        return rows.isPresent() ? byLine(whole, rows.get(), pieceBytes) : byRowGroup(whole, pieceBytes);
    }

    private static List<Piece> byLine(Piece whole, Lines rows, long pieceBytes) throws IOException {
        List<Piece> pieces = new ArrayList<>();
        long from = 0;
        long firstLine = 1;
        while (rows.next()) {
            if (rows.offset() - from >= Math.max(1, pieceBytes)) {
                pieces.add(whole.part(from, rows.offset(), firstLine));
                from = rows.offset();
                firstLine = rows.line();
            }
        }
        pieces.add(whole.part(from, whole.bytes(), firstLine));
        return pieces;
    }

    /** Small row groups are joined, and a format that has none gives one piece. */
    private static List<Piece> byRowGroup(Piece whole, long pieceBytes) throws IOException {
        List<Piece> pieces = new ArrayList<>();
        TextSource open = whole.source;
        for (TextSource group : whole.reader.rowGroups(whole.source)) {
            if (group.from() - open.from() >= Math.max(1, pieceBytes)) {
                pieces.add(whole.part(open.from(), group.from(), open.firstLine()));
                open = group;
            }
        }
        pieces.add(whole.part(open.from(), whole.bytes(), open.firstLine()));
        return pieces;
    }
}
