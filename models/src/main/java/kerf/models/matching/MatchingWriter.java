package kerf.models.matching;

/** Writes a matching in the task's answer format. */
public final class MatchingWriter {
    private MatchingWriter() {}

    /** The weight, then a line of the edges' numbers, counted from 0 in input order. */
    public static String write(Matching matching) {
        StringBuilder out = new StringBuilder().append(matching.weight()).append('\n');
        for (int i = 0; i < matching.edges().length; i++) {
            out.append(i == 0 ? "" : " ").append(matching.edges()[i]);
        }
        return out.append('\n').toString();
    }
}
