package kerf.data;

import java.util.List;
import kerf.format.InputException;
import kerf.format.Text;
import org.dhatim.fastexcel.reader.CellAddress;

/** One sheet of a workbook. A message gives a cell's row and column, and its address. */
record WorkbookGrid(String name, String sheet, List<String> otherSheets, List<Line> lines, SheetMarks marks)
        implements Grid {
    @Override
    public InputException error(Line line, int cell, String expected, String found, String fix) {
        String address =
                Text.quote(sheet).replaceAll("^\"(\\w+)\"$", "$1") + "!" + new CellAddress(line.number() - 1, cell);
        return new InputException(name, line.number(), cell + 1, expected, found + " at " + address, fix, null);
    }

    @Override
    public void requireValue(Line line, int cell, String column) {
        SheetMarks.Merge merge = marks.covering(line.number() - 1, cell);
        if (merge != null) {
            String found = "a part of the merged cells " + merge.text();
            throw error(line, cell, valueIn(column), found, "Unmerge them, and fill in each.");
        } else if (line.value(cell) instanceof WorkbookCells.Fault fault) {
            throw error(line, cell, valueIn(column), fault.found(), fault.fix());
        }
    }

    @Override
    public String whereElse() {
        return otherSheets.isEmpty() ? "" : "To read another sheet, name it: " + NameIndex.listed(otherSheets) + ".";
    }

    private static String valueIn(String column) {
        return "a value in column " + Text.quote(column);
    }
}
