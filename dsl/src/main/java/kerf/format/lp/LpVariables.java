package kerf.format.lp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kerf.format.lp.LpLexer.Kind;
import kerf.format.programme.Programme;
import kerf.format.programme.Programme.Column;

/** Reads the names of variables. A name declares itself, so a slip must not pass for a new one. */
final class LpVariables {
    private static final List<String> LIST_HEADINGS =
            List.of("general", "generals", "integer", "integers", "binary", "binaries", "semicontinuous");
    private static final int MOST_SLIPS = 2;

    private final LpLexer lexer;
    private final Programme programme;
    private final LpHeadings headings;
    /** Words that may be misplaced headings, until a second mention shows them to be variables. */
    private final Map<String, LpLexer> doubted = new LinkedHashMap<>();

    LpVariables(LpLexer lexer, Programme programme, LpHeadings headings) {
        this.lexer = lexer;
        this.programme = programme;
        this.headings = headings;
    }

    /** Whether the next word has been met as a variable. */
    boolean atKnown() {
        return programme.columnsByName.containsKey(lexer.token());
    }

    /** Reads the variable of a term. */
    Column inTerm() {
        if (lexer.kind() != Kind.WORD || lexer.atLabel() || lexer.is("nan")) {
            lexer.refuseNonlinear();
            throw lexer.error("a variable", "");
        }
        String name = lexer.token();
        lexer.advance();
        Column known = programme.columnsByName.get(name);
        if (known == null) {
            return programme.addColumn(name);
        }
        doubted.remove(name);
        return known;
    }

    /** Reads the variable of a term on a right side, where {@code x <= 4 Bounds} is more likely a slip. */
    Column onRightSide() {
        if (!atKnown() && headings.isNext(lexer)) {
            doubted.put(lexer.token(), new LpLexer(lexer));
        }
        return inTerm();
    }

    /** Notes a row's first word if it looks like a heading, as it does above a faulty bound such as {@code -x <= 5}. */
    void beginRow() {
        LpLexer after = new LpLexer(lexer);
        if (LpSection.read(after) != null && after.startsLine() && !atKnown()) {
            doubted.put(lexer.token(), new LpLexer(lexer));
        }
    }

    /** Reads a variable that stands alone, as in a bound. */
    Column alone() {
        // A name may hold commas, so the list "x, y" would declare a new variable and leave x as it was.
        String word = lexer.token();
        if (word.indexOf(',') >= 0
                && !atKnown()
                && Arrays.stream(word.split(",")).allMatch(programme.columnsByName::containsKey)) {
            throw lexer.error("one variable", "Write no commas between names, and give each bound a line of its own.");
        }
        return inTerm();
    }

    /** Reads a name in a list, where a misspelt heading would pass for a new variable, and its list for more of this. */
    Column inList() {
        if (!atKnown() && resemblesHeading()) {
            throw lexer.error("a variable of the model, or a heading such as Generals or Binaries", "");
        }
        return alone();
    }

    /** Refuses a word that is spelt like a heading and that the file never mentioned again. */
    void refuseDoubted() {
        if (!doubted.isEmpty()) {
            LpLexer first = doubted.values().iterator().next();
            throw first.error(
                    "a variable of the model",
                    "If this is a heading, put it on a line of its own, and check the line below it.");
        }
    }

    private boolean resemblesHeading() {
        String word = lexer.token().toLowerCase(Locale.ROOT);
        LpLexer after = new LpLexer(lexer);
        after.advance();
        return LIST_HEADINGS.stream().anyMatch(heading -> isMisspelt(word, heading))
                || word.matches("(bin|gen|int)s")
                || (word.matches("(bin|gen|int|semi)[a-z]+") && headings.standsOut(lexer, after));
    }

    private static boolean isMisspelt(String word, String heading) {
        return word.startsWith(heading.substring(0, 1)) && isNear(word, heading, MOST_SLIPS) && word.matches("[a-z]+");
    }

    /** Whether so many letters added, dropped or replaced turn one word into the other. */
    private static boolean isNear(String a, String b, int slips) {
        if (slips < Math.abs(a.length() - b.length())) {
            return false;
        } else if (a.isEmpty() || b.isEmpty()) {
            return true;
        }
        String restOfA = a.substring(1);
        String restOfB = b.substring(1);
        return a.charAt(0) == b.charAt(0)
                ? isNear(restOfA, restOfB, slips)
                : isNear(restOfA, restOfB, slips - 1) || isNear(a, restOfB, slips - 1) || isNear(restOfA, b, slips - 1);
    }
}
