package kerf.runner.scripts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The lines that are compiled as one script, each of which knows the file and the line that it came from. */
final class Listing {
    private static final String INDENT = "    ";

    private record Line(String file, int number, String written, String compiled) {}

    private final String name;
    private final List<Line> lines = new ArrayList<>();

    Listing(String name) {
        this.name = name;
    }

    void add(String file, int number, String written, String compiled) {
        lines.add(new Line(file, number, written, compiled));
    }

    String code() {
        return lines.stream().map(Line::compiled).collect(Collectors.joining("\n"));
    }

    boolean has(int line) {
        return line >= 1 && line <= lines.size();
    }

    /** {@code FILE:LINE}, or the script's name for a line that is not here. */
    String place(int line) {
        return has(line) ? lines.get(line - 1).file + ":" + lines.get(line - 1).number : name;
    }

    /** The remark after its place, and under it its line with a caret at the column. */
    String tell(Remark remark) {
        if (!has(remark.line())) {
            return name + ": " + remark.text();
        }
        String text = lines.get(remark.line() - 1).written;
        String told = ": " + remark.text() + "\n" + INDENT + text.strip();
        if (remark.column() == 0) {
            return place(remark.line()) + told;
        }
        String before = text.substring(0, Math.min(remark.column() - 1, text.length()));
        return place(remark.line()) + ":" + remark.column() + told + "\n" + INDENT
                + before.stripLeading().replaceAll("[^\t]", " ") + "^";
    }
}
