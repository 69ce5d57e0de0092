package kerf.data;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kerf.format.DecimalMark;

/** A grid's header and data, without its title, comments and empty margin. */
record Sheet(Grid grid, Line header, int firstColumn, List<Line> body) {
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "grand total", "sum", "summe", "gesamt", "totale", "totaal", "итого", "всего");
    private static final double TOTAL_TOLERANCE = 1e-3;

    static Sheet of(Grid grid) {
        int width = Grid.commonest(grid.lines().stream().map(Line::fields).toList());
        List<Line> lines =
                grid.lines().stream().filter(line -> !isPreamble(line, width)).toList();
        if (lines.isEmpty()) {
            throw grid.emptyError();
        }
        int top = headerIndex(lines);
        Line header = lines.get(top);
        List<Line> body = grid.lines().stream()
                .filter(line -> line.number() > header.number() && !isComment(line, header))
                .toList();
        int margin = 0;
        while (header.cell(margin).isEmpty() && isEmptyColumn(body, margin)) {
            margin++;
        }
        Sheet sheet = new Sheet(grid, header, margin, body);
        sheet.check(top > 0 ? lines.get(top - 1) : header);
        return sheet;
    }

    /** Whether a line would be a comment above the header. */
    private static boolean isPreamble(Line line, int width) {
        return hasHash(line) && isRemark(line, width);
    }

    /** Below the header, a key such as {@code #A7} is data if its line has the header's count of fields. */
    private static boolean isComment(Line line, Line header) {
        String first = line.cell(0);
        boolean isKey = first.length() > 1 && Character.isLetter(first.charAt(1)) && line.fields() == header.fields();
        return !isKey && isPreamble(line, header.fields());
    }

    private static boolean hasHash(Line line) {
        String first = line.cell(0);
        return first.startsWith("#") && (first.length() == 1 || !Character.isDigit(first.charAt(1)));
    }

    private static boolean isRemark(Line line, int width) {
        boolean sparse = line.fields() != width || (width > 1 && line.cells().size() == 1);
        return line.cell(0).startsWith("# ") ? sparse || width == 1 : sparse && !line.hasNumber();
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
        boolean words = top < lines.size() && !lines.get(top).hasNumber();
        for (int i = 0; i < top && !words; i++) {
            if (lines.get(i).filled() > 1) {
                return i;
            }
        }
        return top > 0 && top < lines.size() && endsInEmptyName(lines, top - 1) ? top - 1 : top;
    }

    /**
     * Whether a line such as {@code from,to,} is the header. A padded title looks the same, but it has a number or a
     * gap below it, or the next line has a word above a column of numbers.
     */
    private static boolean endsInEmptyName(List<Line> lines, int place) {
        Line line = lines.get(place);
        Line next = lines.get(place + 1);
        if (line.filled() < 2
                || line.fields() < next.cells().size()
                || line.hasNumber()
                || next.number() > line.number() + 1) {
            return false;
        }
        List<Line> below = lines.subList(place + 2, lines.size());
        return IntStream.range(0, next.cells().size())
                .noneMatch(column -> !next.cell(column).isEmpty()
                        && below.stream().anyMatch(row -> Cells.isNumber(row.cell(column))));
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
