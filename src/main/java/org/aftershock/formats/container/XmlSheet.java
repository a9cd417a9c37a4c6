package org.aftershock.formats.container;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.aftershock.files.Location;
import org.aftershock.formats.text.Member;
import org.aftershock.formats.text.Numbers;
import org.aftershock.formats.text.TextSource;
import org.aftershock.formats.text.XmlWalk;

/** A sheet of an XML spreadsheet, which some agencies serve under the name .xls. */
record XmlSheet(String name, int index) implements Member {
    private static final int MOST_SHEETS = 1000;

    static boolean recognises(String head) {
        return head.stripLeading().startsWith("<") && head.contains("urn:schemas-microsoft-com:office:spreadsheet");
    }

    static List<XmlSheet> list(TextSource source) throws IOException {
        List<XmlSheet> sheets = new ArrayList<>();
        XmlWalk.over(source, xml -> {
            while (xml.nextNamed("Worksheet", 0)) {
                sheets.add(new XmlSheet(xml.attribute("Name"), sheets.size()));
                if (sheets.size() > MOST_SHEETS) {
                    throw source.refusal("has over " + MOST_SHEETS + " sheets. Save the catalog's as CSV.");
                }
            }
        });
        return sheets;
    }

    @Override
    public InputStream open(Location container) throws IOException {
        TextSource source = TextSource.of(container);
        InputStream in = source.open();
        XmlWalk xml = new XmlWalk(source, in);
        try {
            xml.start();
            for (int k = 0; k <= index; k++) {
                xml.nextNamed("Worksheet", 0);
            }
        } catch (XMLStreamException e) {
            throw xml.refusal(e);
        }
        int depth = xml.depth();
        return new SheetText(
                () -> {
                    try {
                        return xml.nextNamed("Row", depth) ? Optional.of(row(xml)) : Optional.empty();
                    } catch (XMLStreamException e) {
                        throw xml.refusal(e);
                    }
                },
                in);
    }

    private static SheetText.SheetRow row(XmlWalk xml) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        for (int depth = xml.depth(); xml.nextNamed("Cell", depth) && cells.size() < SheetText.MOST_COLUMNS; ) {
            pad(cells, Numbers.parse(xml.attribute("Index")) - 1);
            double merged = Numbers.parse(xml.attribute("MergeAcross"));
            // A time of day is stored on the day before the spreadsheet's first.
            cells.add(xml.nextNamed("Data", xml.depth()) ? xml.text().replaceFirst("^1899-12-31T", "") : "");
            pad(cells, cells.size() + merged);
        }
        return new SheetText.SheetRow(0, cells);
    }

    private static void pad(List<String> cells, double size) {
        while (cells.size() < Math.min(size, SheetText.MOST_COLUMNS)) {
            cells.add("");
        }
    }
}
