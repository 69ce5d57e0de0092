package kerf.data;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the separator that cuts most lines of a text into the same number of cells. */
final class Separators {
    /** In order of preference: a comma is the likeliest of them to be part of a cell. */
    private static final char[] USUAL = {'\t', ';', ',', '|'};

    /** A quoted cell, whichever of the usual separators stand around it. */
    private static final Pattern QUOTED = Pattern.compile("(?<![^\t;,|\n]) *+\"(?:[^\"]++|\"\")*+\" *+(?![^\t;,|\n])");

    private static final int SAMPLE_LINES = 200;

    private Separators() {}

    static char detect(String content) {
        List<String> sample = sample(content);
        char best = ',';
        long bestAgreement = 0;
        for (char separator : USUAL) {
            List<Integer> widths = sample.stream()
                    .filter(line -> !Cells.trim(line.replace(separator, ' ')).isEmpty())
                    .map(line ->
                            1 + (int) line.chars().filter(c -> c == separator).count())
                    .filter(width -> width > 1)
                    .toList();
            int common = Grid.commonest(widths);
            long agreement = widths.stream().filter(width -> width == common).count();
            if (agreement > bestAgreement) {
                best = separator;
                bestAgreement = agreement;
            }
        }
        return best;
    }

    /** The first lines that are not blank, with a letter in place of each quoted cell. */
    private static List<String> sample(String content) {
        StringBuilder plain = new StringBuilder();
        Matcher quoted = QUOTED.matcher(content).useTransparentBounds(true);
        for (int at = 0, lines = 0; at < content.length() && lines < SAMPLE_LINES; ) {
            char c = content.charAt(at);
            if ((c == '"' || c == ' ') && quoted.region(at, content.length()).lookingAt()) {
                plain.append('q');
                at = quoted.end();
            } else {
                lines += c == '\n' && at > 0 && content.charAt(at - 1) != '\n' ? 1 : 0;
                plain.append(c);
                at++;
            }
        }
        return plain.toString().lines().toList();
    }
}
