package org.aftershock.formats.container;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.aftershock.contract.Lists;
import org.aftershock.files.Location;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.Member;
import org.aftershock.formats.text.TextSource;

/** A table that a spreadsheet took for one column and saved again, with quotes round each row that holds a separator. */
record QuotedRows() implements Member {
    static boolean recognises(String head) {
        List<Fields> rows = head.lines()
                .skip(1)
                .limit(20)
                .map(line -> Fields.of(line, (byte) ','))
                .toList();
        Predicate<Fields> quoted = row -> row.size() == 1
                && !row.hasUnclosedQuote()
                && Fields.of(row.text(0), (byte) ',').size() >= 4;
        return 2 * Lists.count(rows, quoted) > rows.size();
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public InputStream open(Location container) throws IOException {
        Lines lines = TextSource.of(container).lines();
        return new SheetText(
                () -> Containers.checked(container, "a table", () -> {
                    if (!lines.next()) {
                        return Optional.empty();
                    }
                    Fields outer = Fields.of(lines.text(), (byte) ',');
                    return Optional.of(new SheetText.SheetRow(
                            lines.line(), (outer.size() == 1 ? Fields.of(outer.text(0), (byte) ',') : outer).texts()));
                }),
                lines);
    }
}
