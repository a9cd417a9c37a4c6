package org.aftershock.formats.container;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.aftershock.contract.Lists;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.aftershock.formats.text.Member;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;

/** A sheet of an .xls workbook, which is held in memory whole. */
record XlsSheet(String name, int index) implements Member {
    private static final String KIND = "a workbook";

    static List<XlsSheet> list(Location file) throws IOException {
        requireRoom(file, 25 * file.size());
        return Containers.checked(file, KIND, () -> {
            try (HSSFWorkbook book = workbook(file)) {
                return Lists.of(book.getNumberOfSheets(), k -> new XlsSheet(book.getSheetName(k), k));
            }
        });
    }

    static void requireRoom(Location file, long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new UserError(file + " is a workbook too large for this process's memory. Save its sheet as CSV.");
        }
    }

    @Override
    public InputStream open(Location container) {
        return Containers.checked(container, KIND, () -> {
            HSSFWorkbook book = workbook(container);
            Iterator<Row> rows = book.getSheetAt(index).rowIterator();
            boolean from1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
            return new SheetText(
                    () -> Containers.checked(
                            container,
                            KIND,
                            () -> rows.hasNext() ? Optional.of(row(rows.next(), from1904)) : Optional.empty()),
                    book);
        });
    }

    private static HSSFWorkbook workbook(Location file) throws IOException {
        try (InputStream in = file.open(0)) {
            return new HSSFWorkbook(in, false);
        }
    }

    private static SheetText.SheetRow row(Row row, boolean from1904) {
        List<String> cells =
                Lists.of(row.getLastCellNum(), k -> row.getCell(k) == null ? "" : text(row.getCell(k), from1904));
        return new SheetText.SheetRow(row.getRowNum() + 1L, cells);
    }

    private static String text(Cell cell, boolean from1904) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> SheetText.cell(cell.getNumericCellValue(), DateUtil.isCellDateFormatted(cell), from1904);
            case STRING -> cell.getStringCellValue();
            case BLANK -> "";
            default -> cell.toString();
        };
    }
}
