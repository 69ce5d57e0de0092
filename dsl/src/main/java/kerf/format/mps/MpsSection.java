package kerf.format.mps;

import org.jspecify.annotations.Nullable;

/** The sections of an MPS file. */
enum MpsSection {
    NAME,
    OBJSENSE,
    OBJNAME,
    ROWS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    SOS,
    INDICATORS,
    ENDATA;

    /** The section that a line opens, or null if it holds data. A section that Kerf cannot solve is refused. */
    static @Nullable MpsSection openedBy(MpsLine line, @Nullable MpsSection current) {
        boolean alone = line.size() == 1;
        if (!alone && line.isIndented() && current != null) {
            return null;
        }
        boolean inPreamble = current == null || current.compareTo(ROWS) < 0;
        refuseUnsupported(line);
        return switch (line.word(0)) {
            case "NAME" -> inPreamble ? NAME : null;
            case "OBJSENSE", "OBJSENS" -> OBJSENSE;
            case "OBJNAME" -> inPreamble ? OBJNAME : null;
            case "ROWS", "LAZYCONS", "USERCUTS" -> alone ? ROWS : null;
            case "COLUMNS", "RHS", "RANGES", "BOUNDS", "SOS", "INDICATORS", "ENDATA" ->
                alone ? valueOf(line.word(0)) : null;
            default -> null;
        };
    }

    static void refuseUnsupported(MpsLine line) {
        String feature =
                switch (line.size() <= 2 || line.word(0).equals("CSECTION") ? line.word(0) : "") {
                    case "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX" -> "quadratic terms";
                    case "CSECTION" -> "cones";
                    case "GENCONS" -> "general constraints";
                    case "PWLOBJ", "PWLNAM", "PWLCON" -> "piecewise-linear sections";
                    case "SCENARIOS" -> "scenarios";
                    default -> null;
                };
        if (feature != null) {
            throw line.error(0, "a section of a linear model", "Kerf does not read " + feature + ".");
        }
    }
}
