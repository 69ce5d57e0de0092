package kerf.format.lp;

import kerf.format.lp.LpLexer.Kind;
import kerf.format.lp.LpSum.Place;
import kerf.format.programme.Programme;
import kerf.format.programme.Programme.Column;
import kerf.format.programme.Programme.Indicator;
import kerf.format.programme.Programme.Row;

/** Reads the statements of an LP file that compare: constraints, ranges, indicator rows and bounds. */
final class LpConstraints {
    private static final String SAME_WAY = "a range's two comparisons to point the same way";

    private final LpLexer lexer;
    private final Programme programme;
    private final LpHeadings headings;
    private final LpVariables variables;

    LpConstraints(LpLexer lexer, Programme programme, LpHeadings headings, LpVariables variables) {
        this.lexer = lexer;
        this.programme = programme;
        this.headings = headings;
        this.variables = variables;
    }

    void readConstraint() {
        LpLexer start = new LpLexer(lexer);
        variables.beginRow();
        String label = lexer.label();
        LpLexer condition = new LpLexer(lexer);
        Row row = readRelation(label == null ? "" : label, start);
        if (lexer.accept("->")) {
            if (row.size != 1 || row.values[0] != 1 || row.lower != row.upper || (row.lower != 0 && row.lower != 1)) {
                throw condition.error("a condition such as open = 1 or open = 0 before ->", "");
            }
            Indicator indicator =
                    new Indicator(programme.columns.get(row.columns[0]), row.lower == 1, condition.offset());
            row = readRelation(row.name, start);
            row.indicator = indicator;
        }
        programme.rows.add(row);
        if (!lexer.startsLine() && !lexer.atLabel() && !headings.isNext(lexer)) {
            throw lexer.error("the end of the constraint", "Begin each constraint on a new line.");
        }
    }

    void readBound() {
        LpLexer start = new LpLexer(lexer);
        Row limits = new Row("");
        Column column;
        if (lexer.kind() == Kind.WORD && !lexer.atInfinity()) {
            column = copyBounds(variables.alone(), limits);
            if (lexer.accept("free")) {
                limits = new Row("");
            } else {
                limit(limits, comparison(), lexer.signedNumber(), start);
            }
        } else {
            double value = lexer.signedNumber();
            Kind comparison = reverse(comparison());
            column = copyBounds(variables.alone(), limits);
            limit(limits, comparison, value, start);
            if (lexer.atComparison()) {
                if (lexer.kind() == comparison || lexer.kind() == Kind.EQUAL) {
                    throw lexer.error(SAME_WAY, "");
                }
                limit(limits, comparison(), lexer.signedNumber(), start);
            }
        }
        column.lower = limits.lower;
        column.upper = limits.upper;
    }

    private Row readRelation(String name, LpLexer start) {
        Row row = new Row(name);
        LpSum left = sum().read(Place.LEFT_SIDE);
        Kind comparison = comparison();
        LpSum right = left.isConstant() && !left.isEmpty() ? afterConstant(comparison, start) : side(Place.RIGHT_SIDE);
        boolean swapped = left.isConstant() && !right.isConstant();
        left.addTo(row, 1);
        right.addTo(row, swapped ? 1 : -1);
        double side = swapped ? left.constant - right.constant : right.constant - left.constant;
        limit(row, swapped ? reverse(comparison) : comparison, side, start);
        if (swapped && lexer.atComparison()) {
            if (lexer.kind() != comparison || comparison == Kind.EQUAL) {
                throw lexer.error(SAME_WAY, "");
            }
            limit(row, comparison(), lexer.signedNumber() - right.constant, start);
        }
        return row;
    }

    /** Reads the sum in {@code 1 <= x + y}, which may be the middle of a range and go on over the next lines. */
    private LpSum afterConstant(Kind comparison, LpLexer start) {
        LpLexer middle = new LpLexer(lexer);
        LpSum sum = side(Place.RIGHT_SIDE);
        if (!lexer.startsLine() || lexer.atComparison() || headings.isNext(lexer)) {
            return sum;
        }
        if (start.atLabel() && lexer.atSign() && !sum.isConstant()) {
            return sum.read(Place.LEFT_SIDE);
        } else if (!closesRange(middle, comparison)) {
            return sum;
        } else if (lexer.indent() <= start.indent()) {
            throw lexer.error(
                    "a line that is plainly a new constraint, or plainly the rest of the range above",
                    "Give a new constraint a name, and indent the rest of a range.");
        }
        lexer.moveTo(middle);
        return side(Place.LEFT_SIDE);
    }

    /** Whether a sum, read over any number of lines, is followed by the second half of a range. */
    private static boolean closesRange(LpLexer sum, Kind comparison) {
        LpLexer ahead = new LpLexer(sum);
        boolean hasVariable = LpSum.skipTerm(ahead);
        while (ahead.atSign()) {
            hasVariable |= LpSum.skipTerm(ahead);
        }
        if (!hasVariable || comparison == Kind.EQUAL || ahead.kind() != comparison) {
            return false;
        }
        ahead.advance();
        ahead.signs();
        boolean isNumber = ahead.kind() == Kind.NUMBER || ahead.atInfinity();
        ahead.advance();
        return isNumber && (ahead.startsLine() || ahead.atLabel());
    }

    private LpSum side(Place place) {
        LpSum side = sum().read(place);
        if (side.isEmpty()) {
            throw lexer.error("a right side", "");
        }
        return side;
    }

    private LpSum sum() {
        return new LpSum(lexer, headings, variables);
    }

    private Kind comparison() {
        Kind kind = lexer.kind();
        if (!lexer.atComparison()) {
            throw lexer.error("<=, >= or =", "");
        }
        lexer.advance();
        return kind;
    }

    private static Column copyBounds(Column column, Row limits) {
        limits.lower = column.lower;
        limits.upper = column.upper;
        return column;
    }

    private static void limit(Row row, Kind comparison, double value, LpLexer statement) {
        row.lower = comparison == Kind.AT_MOST ? row.lower : Programme.bound(value);
        row.upper = comparison == Kind.AT_LEAST ? row.upper : Programme.bound(value);
        if (!(row.lower < Double.POSITIVE_INFINITY && row.upper > Double.NEGATIVE_INFINITY)) {
            throw statement.error("a limit that can be met", "From 1e20 on, numbers are infinite.");
        }
    }

    private static Kind reverse(Kind comparison) {
        return comparison == Kind.EQUAL ? Kind.EQUAL : comparison == Kind.AT_MOST ? Kind.AT_LEAST : Kind.AT_MOST;
    }
}
