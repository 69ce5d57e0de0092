package kerf.data;

import java.util.ArrayList;
import java.util.List;
import kerf.format.InputException;

/** Cells that a program has made. The first line is the header, and rows count as they would in a file. */
record MadeGrid(List<Line> lines) implements Grid {
    static Sheet sheet(List<?> header, List<? extends List<?>> rows) {
        List<Line> lines = new ArrayList<>(List.of(line(1, header)));
        for (List<?> row : rows) {
            lines.add(line(lines.size() + 1, row));
        }
        return new Sheet(new MadeGrid(lines), lines.get(0), 0, lines.subList(1, lines.size()));
    }

    private static Line line(int number, List<?> values) {
        return Line.of(number, values.stream().map(CellValues::of).toList(), values.size());
    }

    @Override
    public String name() {
        return "table";
    }

    @Override
    public InputException error(Line line, int cell, String expected, String found, String fix) {
        return new InputException(name(), line.number(), cell + 1, expected, found, fix, null);
    }
}
