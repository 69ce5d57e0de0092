package kerf.format.lp;

import kerf.format.lp.LpLexer.Kind;
import kerf.format.programme.Programme.Row;

/** A sum of terms in an LP file. A variable may come more than once. */
final class LpSum {
    /** Where a sum stands, which decides where it can end. */
    enum Place {
        /** It ends at a heading. */
        OBJECTIVE,
        /** It ends at a comparison, so every word before that is a variable. */
        LEFT_SIDE,
        /** It ends with the first line on which it can. */
        RIGHT_SIDE
    }

    /** Low enough that repeats of a variable cannot add up to infinity. */
    private static final double MAX_COEFFICIENT = 1e300;

    final Row terms = new Row("");
    double constant;

    private final LpLexer lexer;
    private final LpHeadings headings;
    private final LpVariables variables;
    private boolean empty = true;

    LpSum(LpLexer lexer, LpHeadings headings, LpVariables variables) {
        this.lexer = lexer;
        this.headings = headings;
        this.variables = variables;
    }

    /** Reads as many terms as follow. */
    LpSum read(Place place) {
        boolean more = lexer.atSign() || (empty && atFirstTerm(place));
        while (more) {
            readTerm(place);
            empty = false;
            more = lexer.atSign() && !(place == Place.RIGHT_SIDE && lexer.startsLine());
        }
        lexer.refuseNonlinear();
        return this;
    }

    /** Passes over a term when looking ahead, and says whether it has a variable. */
    static boolean skipTerm(LpLexer ahead) {
        ahead.signs();
        if (ahead.kind() == Kind.NUMBER || ahead.atInfinity()) {
            ahead.advance();
            if (!ahead.accept("*") && followsConstant(new LpLexer(ahead))) {
                return false;
            }
        }
        boolean hasVariable = ahead.kind() == Kind.WORD && !ahead.atLabel();
        if (hasVariable) {
            ahead.advance();
        }
        return hasVariable;
    }

    // A heading, unless its line goes on as a sum does.
    private static boolean followsConstant(LpLexer ahead) {
        boolean startsLine = ahead.startsLine();
        LpSection named = LpSection.read(ahead);
        if (named == null || ahead.atComparison()) {
            return false;
        }
        return ahead.startsLine() ? startsLine : !ahead.atSign();
    }

    boolean isEmpty() {
        return empty;
    }

    boolean isConstant() {
        return terms.size == 0;
    }

    void addTo(Row row, double sign) {
        for (int k = 0; k < terms.size; k++) {
            row.add(terms.columns[k], sign * terms.values[k]);
        }
    }

    private void readTerm(Place place) {
        double value = lexer.signs();
        if (lexer.kind() == Kind.NUMBER || lexer.atInfinity()) {
            LpLexer number = new LpLexer(lexer);
            value *= lexer.number();
            if (!lexer.accept("*") && !atVariableAfterNumber(place)) {
                constant += value;
                if (Double.isNaN(constant)) {
                    throw number.error("a finite number", "");
                }
                return;
            } else if (Math.abs(value) > MAX_COEFFICIENT) {
                throw number.error("a coefficient of at most 1e300", "");
            }
        }
        terms.add((place == Place.RIGHT_SIDE ? variables.onRightSide() : variables.inTerm()).index, value);
    }

    private boolean atFirstTerm(Place place) {
        return lexer.atOperand()
                && switch (place) {
                    case OBJECTIVE -> !headings.endsObjective(lexer);
                    case LEFT_SIDE -> true;
                    case RIGHT_SIDE -> !lexer.startsLine() || variables.atKnown() || !headings.isNext(lexer);
                };
    }

    private boolean atVariableAfterNumber(Place place) {
        return lexer.kind() == Kind.WORD
                && !lexer.atLabel()
                && switch (place) {
                    case OBJECTIVE -> !headings.endsObjective(lexer);
                    case LEFT_SIDE -> true;
                    case RIGHT_SIDE -> !lexer.startsLine() && !headings.endsRightSide(lexer);
                };
    }
}
