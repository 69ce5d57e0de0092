package kerf.format.lp;

import java.util.Objects;
import java.util.Set;
import kerf.format.lp.LpLexer.Kind;

/**
 * Tells headings from variables that are spelt like them, such as {@code gen} and {@code end}. A word is a heading only
 * where it cannot be read as a variable. Where the grammar allows both, the indentation decides.
 */
final class LpHeadings {
    private final Set<String> variables;
    private LpSection section = LpSection.OBJECTIVE;
    private LpLexer heading;
    private boolean hasIndentedLine;
    /** How far the objective is known to reach, which saves looking ahead twice. */
    private int objectiveEnd;

    /** Starts at the file's first word. {@code variables} is a live view of the names met so far. */
    LpHeadings(LpLexer first, Set<String> variables) {
        this.heading = new LpLexer(first);
        this.variables = variables;
    }

    /** The section that is being read. */
    LpSection section() {
        return section;
    }

    /** Reads a heading, if one is next, at a place where a statement could begin. */
    boolean accept(LpLexer lexer) {
        if (!isNext(lexer)) {
            hasIndentedLine |= lexer.startsLine() && isIndented(lexer);
            return false;
        }
        heading = new LpLexer(lexer);
        hasIndentedLine = false;
        section = Objects.requireNonNull(LpSection.read(lexer));
        switch (section) {
            case PIECEWISE_LINEAR -> throw heading.unsupported("piecewise-linear sections");
            case GENERAL_CONSTRAINTS -> throw heading.unsupported("general constraints");
            case MORE_CONSTRAINTS -> skipLevel(lexer);
            default -> {}
        }
        return true;
    }

    /** Whether a heading is next, at a place where a statement could begin. */
    boolean isNext(LpLexer word) {
        if (word.kind() != Kind.WORD) {
            return false;
        }
        LpLexer after = new LpLexer(word);
        LpSection named = LpSection.read(after);
        if (named == null || after.atComparison()) {
            return false;
        } else if (named == LpSection.END && after.kind() == Kind.END) {
            return true;
        } else if (section.listsNames()) {
            return endsList(word, named, after);
        } else if (section == LpSection.BOUNDS) {
            return after.startsLine() || !after.is("free");
        }
        return !section.holdsRows() || !beginsRow(word, named, after);
    }

    /** Whether a heading is next, at a place in the objective where a variable could stand. */
    boolean endsObjective(LpLexer word) {
        LpSection named = word.offset() < objectiveEnd ? null : LpSection.spelt(word);
        if (named == null) {
            return false;
        }
        LpLexer end = new LpLexer(word);
        end.advance();
        if (isTwoWords(word)) {
            return true;
        }
        boolean lineGoesOn = end.atSign() && !end.startsLine();
        if (end.atSign() && !named.holdsRows() && named != LpSection.BOUNDS) {
            return false;
        }
        while (end.atSign()) {
            LpSum.skipTerm(end);
        }
        LpSection next = named.holdsRows() && beginsFirstRow(end, word) ? null : LpSection.spelt(end);
        boolean isVariable;
        if (next == null) {
            isVariable = lineGoesOn && !end.atComparison();
        } else {
            // Only the objective can stand above Subject To.
            isVariable = next == LpSection.CONSTRAINTS
                    || lineGoesOn
                    || (end.startsLine() && (!word.startsLine() || word.indent() > end.indent()));
        }
        objectiveEnd = isVariable ? end.offset() : 0;
        return !isVariable;
    }

    /** Whether a heading is next, after a number on the same line of a right side, as in {@code x <= 4 End}. */
    boolean endsRightSide(LpLexer word) {
        if (!isNext(word)) {
            return false;
        }
        LpLexer after = new LpLexer(word);
        after.advance();
        boolean rowCanEnd = after.startsLine() || (isVariable(word) && (after.atLabel() || isNext(after)));
        return after.kind() == Kind.END || !rowCanEnd;
    }

    /** Whether a word in a list of names stands where the list's own heading does, to the left of its other lines. */
    boolean standsOut(LpLexer word, LpLexer after) {
        boolean nextIsIndented = after.kind() != Kind.END && after.startsLine() && isIndented(after);
        return word.startsLine() && !isIndented(word) && (hasIndentedLine || nextIsIndented);
    }

    /** Whether a word is better read as the start of a row, if the keyword above it is Subject To. */
    private static boolean beginsFirstRow(LpLexer word, LpLexer keyword) {
        LpLexer after = new LpLexer(word);
        after.advance();
        return after.atComparison()
                || (after.atSign() && (keyword.startsLine() ? keyword.indent() <= word.indent() : !after.startsLine()));
    }

    private boolean beginsRow(LpLexer word, LpSection named, LpLexer after) {
        if (!after.atSign() || isTwoWords(word)) {
            return after.is("*");
        } else if (named == LpSection.BOUNDS && beginsBound(new LpLexer(after))) {
            return isVariable(word) && (!after.startsLine() || isIndented(word));
        }
        return true;
    }

    private boolean endsList(LpLexer word, LpSection named, LpLexer after) {
        if (!isVariable(word)) {
            return word.startsLine() || word.sharesLineWith(heading);
        }
        return named != LpSection.END && (standsOut(word, after) || (!named.listsNames() && !goesOnWithName(after)));
    }

    private static boolean isTwoWords(LpLexer heading) {
        LpLexer afterOne = new LpLexer(heading);
        afterOne.advance();
        LpLexer afterAll = new LpLexer(heading);
        return LpSection.read(afterAll) != null && afterAll.offset() > afterOne.offset();
    }

    private boolean goesOnWithName(LpLexer after) {
        if (after.kind() != Kind.WORD || after.atLabel()) {
            return false;
        }
        LpLexer second = new LpLexer(after);
        second.advance();
        return !second.atComparison() && (second.startsLine() || !second.is("free") || isVariable(second));
    }

    private static boolean beginsBound(LpLexer ahead) {
        ahead.signs();
        boolean number = ahead.kind() == Kind.NUMBER || ahead.atInfinity();
        ahead.advance();
        boolean compared = ahead.atComparison();
        ahead.advance();
        return number && compared && ahead.kind() == Kind.WORD;
    }

    // Gurobi writes how lazy the rows are after the heading.
    private static void skipLevel(LpLexer lexer) {
        LpLexer ahead = new LpLexer(lexer);
        ahead.signs();
        if (lexer.startsLine() || ahead.kind() != Kind.NUMBER || ahead.atLabel()) {
            return;
        }
        ahead.advance();
        if (!ahead.startsLine() && !ahead.atLabel()) {
            throw lexer.error("a level alone after the heading", "Begin the constraint on a new line.");
        }
        lexer.moveTo(ahead);
    }

    private boolean isVariable(LpLexer word) {
        return variables.contains(word.token());
    }

    private boolean isIndented(LpLexer line) {
        return line.indent() > heading.indent();
    }
}
