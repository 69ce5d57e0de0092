package kerf.models.tsp;

import java.util.Locale;
import kerf.format.InputException;
import kerf.format.Tokens;

/** A TSPLIB line {@code KEYWORD : value}. The colon and the blanks round it are optional, and case is ignored. */
final class HeaderLine {
    private final Tokens place;
    private final String value;

    HeaderLine(Tokens tokens) {
        String line = tokens.nextLine("a TSPLIB keyword");
        place = tokens.copy();
        int start = wordEnd(line, wordStart(line, 0));
        int end = line.length();
        while (start < end && (line.charAt(start) == ':' || isPadding(line.charAt(start)))) {
            start++;
        }
        while (start < end && isPadding(line.charAt(end - 1))) {
            end--;
        }
        value = line.substring(start, end);
    }

    /** The keyword that a token begins with, in capitals. */
    static String keyword(String token) {
        int start = wordStart(token, 0);
        return token.substring(start, wordEnd(token, start)).toUpperCase(Locale.ROOT);
    }

    String value() {
        return value;
    }

    /** The value's first word, in capitals. Some published files add a remark after it. */
    String word() {
        return keyword(value);
    }

    <T extends Enum<T>> T choice(T[] choices, String expected, String fix) {
        for (T choice : choices) {
            if (choice.name().equals(word())) {
                return choice;
            }
        }
        throw error(expected, fix);
    }

    InputException error(String expected, String fix) {
        return place.error(expected, fix);
    }

    private static int wordStart(String text, int from) {
        int i = from;
        while (i < text.length() && isPadding(text.charAt(i))) {
            i++;
        }
        return i;
    }

    private static int wordEnd(String text, int from) {
        int i = from;
        while (i < text.length() && text.charAt(i) != ':' && !isPadding(text.charAt(i))) {
            i++;
        }
        return i;
    }

    private static boolean isPadding(char c) {
        return c == ',' || c == ';' || c == '"' || Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
