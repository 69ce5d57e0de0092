package kerf.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** What a workbook's XML says and the library does not pass on: merged ranges, and the type of a formula's result. */
final class SheetMarks {
    /** A merged range, and how the sheet writes it. */
    record Merge(CellRangeAddress range, String text) {}

    private final List<Merge> merges = new ArrayList<>();
    private final Map<Integer, NavigableMap<Integer, Merge>> mergesByColumn = new ConcurrentHashMap<>();
    private final Map<CellAddress, String> resultTypes = new HashMap<>();
    private boolean hasIsoDates;
    private boolean awaitsCalculation;
    private boolean hasSharedText;

    void note(XMLStreamReader element) {
        if (element.getLocalName().equals("mergeCell")) {
            String range = element.getAttributeValue(null, "ref");
            merges.add(new Merge(CellRangeAddress.valueOf(range), range));
        } else if (element.getLocalName().equals("calcPr")) {
            String onLoad = element.getAttributeValue(null, "fullCalcOnLoad");
            awaitsCalculation = "1".equals(onLoad) || "true".equals(onLoad);
        } else if (element.getLocalName().equals("c")) {
            String type = element.getAttributeValue(null, "t");
            String address = element.getAttributeValue(null, "r");
            hasIsoDates |= "d".equals(type);
            hasSharedText |= "s".equals(type);
            if (address != null && ("e".equals(type) || "str".equals(type))) {
                resultTypes.put(new CellAddress(address), type);
            }
        }
    }

    /** Whether it has dates as Strict Open XML writes them, which the library cannot read. */
    boolean hasIsoDates() {
        return hasIsoDates;
    }

    /** Whether it keeps text in the part that all sheets share. */
    boolean hasSharedText() {
        return hasSharedText;
    }

    /** Whether a formula has no result. Some libraries save 0 for one, and ask the spreadsheet to calculate it. */
    boolean isUncalculated(Cell formula) {
        Object result = formula.getValue();
        return result == null
                ? !isText(formula)
                : awaitsCalculation && result instanceof BigDecimal n && n.signum() == 0;
    }

    boolean isError(Cell cell) {
        return "e".equals(resultTypes.get(cell.getAddress()));
    }

    private boolean isText(Cell cell) {
        return "str".equals(resultTypes.get(cell.getAddress()));
    }

    /** The merged range that hides a cell, if any. Its first cell holds the value. Both count from 0. */
    @Nullable
    Merge covering(int row, int column) {
        Map.Entry<Integer, Merge> above = merges.isEmpty()
                ? null
                : mergesByColumn.computeIfAbsent(column, this::mergesIn).floorEntry(row);
        if (above == null) {
            return null;
        }
        CellRangeAddress range = above.getValue().range();
        boolean isFirst = row == range.getFirstRow() && column == range.getFirstColumn();
        return row <= range.getLastRow() && !isFirst ? above.getValue() : null;
    }

    private NavigableMap<Integer, Merge> mergesIn(int column) {
        NavigableMap<Integer, Merge> byFirstRow = new TreeMap<>();
        for (Merge merge : merges) {
            if (merge.range().getFirstColumn() <= column
                    && column <= merge.range().getLastColumn()) {
                byFirstRow.put(merge.range().getFirstRow(), merge);
            }
        }
        return byFirstRow;
    }
}
