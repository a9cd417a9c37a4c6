package org.aftershock.formats.container;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aftershock.files.Location;
import org.aftershock.formats.text.Member;
import org.apache.poi.ss.usermodel.DateUtil;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;

/** A sheet of an .xlsx workbook. The packed file and its table of strings are held in memory, and the rows are streamed. */
record XlsxSheet(String name, int index) implements Member {
    private static final String KIND = "a workbook";

    /** Every part is first unpacked under the limits, since the library has none. */
    static List<XlsxSheet> list(Location file, List<ZipMember> parts) throws IOException {
        long held = file.size();
        for (ZipMember part : parts) {
            try (InputStream in = part.open(file)) {
                long bytes = Containers.checked(file, KIND, () -> in.transferTo(OutputStream.nullOutputStream()));
                held += part.name().startsWith("xl/worksheets/") ? 0 : bytes;
            }
        }
        XlsSheet.requireRoom(file, 10 * held);
        return Containers.checked(file, KIND, () -> {
            try (ReadableWorkbook book = workbook(file)) {
                return book.getSheets()
                        .map(sheet -> new XlsxSheet(sheet.getName(), sheet.getIndex()))
                        .toList();
            }
        });
    }

    @Override
    public InputStream open(Location container) {
        return Containers.checked(container, KIND, () -> {
            ReadableWorkbook book = workbook(container);
            Iterator<Row> rows = book.getSheet(index).orElseThrow().openStream().iterator();
            return new SheetText(
                    () -> Containers.checked(
                            container,
                            KIND,
                            () -> rows.hasNext() ? Optional.of(row(rows.next(), book.isDate1904())) : Optional.empty()),
                    book);
        });
    }

    private static ReadableWorkbook workbook(Location file) throws IOException {
        try (InputStream in = file.open(0)) {
            return new ReadableWorkbook(in, new ReadingOptions(true, true));
        }
    }

    private static SheetText.SheetRow row(Row row, boolean from1904) {
        Stream<String> cells = row.stream().map(cell -> cell == null ? "" : text(cell, from1904));
        return new SheetText.SheetRow(row.getRowNum(), cells.toList());
    }

    private static String text(Cell cell, boolean from1904) {
        return cell.getValue() instanceof BigDecimal number
                ? SheetText.cell(
                        number.doubleValue(),
                        cell.getDataFormatId() != null
                                && DateUtil.isADateFormat(cell.getDataFormatId(), cell.getDataFormatString()),
                        from1904)
                : cell.getText();
    }
}
