package kerf.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kerf.data.Grid.Line;
import kerf.format.DecimalMark;

/** A grid's header and data, without its title, comments and empty margin. */
record Sheet(Grid grid, Line header, int firstColumn, List<Line> body) {
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "grand total", "sum", "summe", "gesamt", "totale", "totaal", "итого", "всего");
    private static final double TOTAL_TOLERANCE = 1e-3;

    static Sheet of(Grid grid) {
        List<Line> lines = grid.lines();
        int width = Grid.commonest(lines.stream().map(Line::fields).toList());
        lines = lines.stream().filter(line -> !isComment(line, width)).toList();
        if (lines.isEmpty()) {
            throw grid.text().error(0, "a table with a header", "no cells", "");
        }
        int top = headerIndex(lines);
        Line header = lines.get(top);
        List<Line> body = new ArrayList<>(lines.subList(top + 1, lines.size()));
        int margin = 0;
        while (header.cell(margin).isEmpty() && isEmptyColumn(body, margin)) {
            margin++;
        }
        Sheet sheet = new Sheet(grid, header, margin, body);
        sheet.check(top > 0 ? lines.get(top - 1) : header);
        return sheet;
    }

    private static boolean isComment(Line line, int width) {
        String first = line.cell(0);
        if (!first.startsWith("#") || (first.length() > 1 && Character.isDigit(first.charAt(1)))) {
            return false;
        }
        boolean sparse = line.fields() != width || (width > 1 && line.cells().size() == 1);
        return first.startsWith("# ")
                ? sparse || width == 1
                : sparse && line.cells().stream().noneMatch(Cells::isNumber);
    }

    // A title has one filled cell, or fewer than a line of words below it.
    private static int headerIndex(List<Line> lines) {
        int width = Grid.commonest(lines.stream()
                .filter(line -> line.filled() > 1)
                .map(line -> line.cells().size())
                .toList());
        int top = 0;
        while (top < lines.size() && lines.get(top).cells().size() < width) {
            top++;
        }
        boolean words = top < lines.size() && lines.get(top).cells().stream().noneMatch(Cells::isNumber);
        for (int i = 0; i < top && !words; i++) {
            if (lines.get(i).filled() > 1) {
                return i;
            }
        }
        return top;
    }

    private static boolean isEmptyColumn(List<Line> body, int column) {
        return body.stream().allMatch(line -> line.cell(column).isEmpty());
    }

    private void check(Line aboveHeader) {
        boolean splitDecimals = grid.separator() == ','
                && aboveHeader.fields() == 1
                && header.fields() == 2
                && header.cells().stream().allMatch(Cells::isNumber);
        if (splitDecimals) {
            throw grid.error(header, 1, "one cell, as in the line above", "Quote numbers that hold a comma.");
        }
        for (Line line : body) {
            if (line.cells().size() > Math.max(header.cells().size(), header.fields())) {
                throw grid.error(
                        line,
                        line.cells().size() - 1,
                        "at most " + header.fields() + " cells, as in the header on line " + header.number(),
                        "Quote any cell that holds the separator.");
            }
            if (line.cells().equals(header.cells()) && line.filled() > 1) {
                throw grid.error(line, firstColumn, "a row of data", "This line repeats the header; remove it.");
            }
        }
        if (body.size() > 1 && isTotal(body.get(body.size() - 1))) {
            throw grid.error(
                    body.get(body.size() - 1), firstColumn, "a row of data", "This row sums the others; remove it.");
        }
    }

    private boolean isTotal(Line last) {
        if (!TOTALS.contains(Cells.fold(last.cell(firstColumn)).replace(":", ""))) {
            return false;
        }
        for (int column = firstColumn + 1; column < last.cells().size(); column++) {
            for (DecimalMark mark : DecimalMark.values()) {
                double sum = 0;
                for (Line line : body.subList(0, body.size() - 1)) {
                    sum += line.cell(column).isEmpty() ? 0 : Cells.number(line.cell(column), mark);
                }
                if (Math.abs(sum - Cells.number(last.cell(column), mark)) < TOTAL_TOLERANCE * Math.abs(sum)) {
                    return true;
                }
            }
        }
        return false;
    }
}
