package kerf.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import kerf.format.InputException;
import kerf.format.Text;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an .xlsx workbook. */
final class WorkbookReader {
    /** The most cells in a sheet, with the empty ones to the left of each row's last. */
    private static final int MAX_CELLS = 20_000_000;

    private final String name;
    private final WorkbookArchive archive;
    private final List<org.dhatim.fastexcel.reader.Sheet> sheets;

    private WorkbookReader(String name, WorkbookArchive archive, ReadableWorkbook workbook) {
        this.name = name;
        this.archive = archive;
        sheets = workbook.getSheets().toList();
    }

    /** Reads the named sheet or, if that is null, the first that is visible and not empty. */
    static Grid read(Path file, @Nullable String sheet) {
        String name = file.toString();
        try (WorkbookArchive archive = new WorkbookArchive(file)) {
            archive.check();
            try (InputStream in = Files.newInputStream(file);
                    ReadableWorkbook workbook =
                            new ReadableWorkbook(in, new ReadingOptions(archive.hasStyles(), true))) {
                WorkbookReader reader = new WorkbookReader(name, archive, workbook);
                return sheet == null ? reader.readFirst() : reader.readNamed(sheet);
            }
        } catch (InputException refused) {
            throw refused;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The library reports a damaged part with whatever exception it runs into.
            throw new InputException(
                    name,
                    "a whole workbook",
                    "a damaged or cut one",
                    "Open it in a spreadsheet, and save it again.",
                    e);
        }
    }

    private Grid readNamed(String sheet) throws IOException, XMLStreamException {
        NameIndex index = new NameIndex(names());
        List<Integer> found = index.find(sheet);
        if (found.isEmpty()) {
            throw new InputException(name, "a sheet named " + Text.quote(sheet), index.some(), "", null);
        }
        return read(found.get(0), List.of());
    }

    private Grid readFirst() throws IOException, XMLStreamException {
        for (int place = 0; place < sheets.size(); place++) {
            if (sheets.get(place).getVisibility() == SheetVisibility.VISIBLE) {
                List<String> others = new ArrayList<>(names());
                others.remove(place);
                Grid grid = read(place, others);
                if (!grid.lines().isEmpty()) {
                    return grid;
                }
            }
        }
        throw new InputException(name, "a table with a header", "no cells in any visible sheet", "", null);
    }

    private Grid read(int place, List<String> others) throws IOException, XMLStreamException {
        var sheet = sheets.get(place);
        SheetMarks marks = new SheetMarks();
        if (sheet.getId() != null) {
            archive.visitSettings(marks::note);
            archive.visitSheet(sheet.getId(), marks::note);
        }
        if (sheet.getId() == null || marks.hasIsoDates()) {
            throw new InputException(
                    name, "an ordinary workbook", "Strict Open XML", "Save it as an Excel Workbook (.xlsx).", null);
        }
        try (Stream<Row> rows = sheet.openStream()) {
            List<Line> lines = linesOf(rows.iterator(), new WorkbookCells(marks));
            return new WorkbookGrid(name, sheet.getName(), others, lines, marks);
        }
    }

    private List<Line> linesOf(Iterator<Row> rows, WorkbookCells cells) {
        List<Line> lines = new ArrayList<>();
        int width = 0;
        for (int count = 0, number = 0; rows.hasNext(); ) {
            Row row = rows.next();
            // A row need not give its number.
            number = Math.max(number + 1, row.getRowNum());
            count += row.getCellCount();
            if (count > MAX_CELLS) {
                throw new InputException(
                        name,
                        "a sheet of at most 20,000,000 cells",
                        "more",
                        "Delete the columns that are not used.",
                        null);
            }
            Line line = Line.of(number, row.stream().map(cells::valueOf).toList(), 0);
            if (!line.cells().isEmpty()) {
                lines.add(line);
                width = Math.max(width, line.cells().size());
            }
        }
        int fields = width;
        lines.replaceAll(line -> new Line(line.number(), line.cells(), fields, line.values()));
        return lines;
    }

    private List<String> names() {
        return sheets.stream().map(sheet -> sheet.getName()).toList();
    }
}
