package kerf.format.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import kerf.format.Text;
import kerf.format.lp.LpLexer.Kind;
import kerf.format.programme.Programme;
import kerf.format.programme.Programme.Column;
import kerf.format.programme.Programme.OrderedSet;
import kerf.format.programme.Programme.Row;

/** Reads the CPLEX LP format, and the dialects of Gurobi, HiGHS, SCIP, PuLP and Pyomo. */
public final class LpReader {
    private final LpLexer lexer;
    private final Programme programme = new Programme();
    private final BitSet binary = new BitSet();

    private LpReader(Text text) {
        lexer = new LpLexer(text);
    }

    public static Programme read(Text text) {
        return new LpReader(text).readSections();
    }

    private Programme readSections() {
        readObjective();
        LpSection section = null;
        while (section != LpSection.END) {
            if (LpSection.isNext(lexer, programme)) {
                section = LpSection.read(lexer, programme);
            } else if (lexer.kind() == Kind.END) {
                throw lexer.error("End", "The file may be cut short; if it is whole, add that line.");
            } else if (section == null) {
                throw lexer.error("a sign before the next term, or Subject To", "");
            } else {
                readStatement(section);
            }
        }
        if (lexer.kind() != Kind.END) {
            throw lexer.error("nothing after End", "Move it above End, or make it a comment with \\.");
        }
        for (Column column : programme.columns) {
            if (binary.get(column.index)) {
                column.integer = true;
                column.lower = Math.max(column.lower, 0);
                column.upper = Math.min(column.upper, 1);
            }
        }
        return programme;
    }

    private void readStatement(LpSection section) {
        switch (section) {
            case CONSTRAINTS -> readConstraint();
            case BOUNDS -> readBound();
            case GENERALS -> listedColumn().integer = true;
            case BINARIES -> binary.set(listedColumn().index);
            case SOS -> readOrderedSet();
            default -> {
                int offset = lexer.offset();
                column().semiContinuousAt = offset;
            }
        }
    }

    private void readObjective() {
        switch (lexer.token().toLowerCase(Locale.ROOT)) {
            case "max", "maximize", "maximise", "maximum" -> programme.maximize = true;
            case "min", "minimize", "minimise", "minimum" -> programme.maximize = false;
            default -> throw lexer.error("Minimize or Maximize", "Kerf reads the CPLEX LP and MPS formats.");
        }
        lexer.advance();
        lexer.accept(":");
        if (lexer.token().equalsIgnoreCase("multi")) {
            LpLexer ahead = new LpLexer(lexer);
            if (ahead.accept("multi") && ahead.accept("-") && ahead.accept("objectives")) {
                throw LpSection.unsupported(lexer, "several objectives");
            }
        }
        lexer.label();
        LpLexer start = new LpLexer(lexer);
        LpSum sum = sum(false);
        programme.constant = sum.constant;
        for (int k = 0; k < sum.terms.size; k++) {
            programme.columns.get(sum.terms.columns[k]).cost += sum.terms.values[k];
        }
        if (Double.isInfinite(sum.constant)) {
            throw start.error("an objective with a finite constant", "");
        }
    }

    private void readConstraint() {
        LpLexer start = new LpLexer(lexer);
        String label = lexer.label();
        Row row = programme.addRow(label == null ? "" : label);
        LpSum left = sum(false);
        Kind comparison = comparison();
        LpSum right = side();
        if (left.isConstant() && !right.isConstant()) {
            // Without a label, a sign on the next line may well begin the next constraint.
            right = label == null ? right : right.read(lexer, programme, false);
            if (lexer.atComparison()) {
                if (lexer.kind() != comparison || comparison == Kind.EQUAL) {
                    throw lexer.error("a range's two comparisons to point the same way", "");
                }
                limit(row, reverse(comparison), left.constant - right.constant, start);
                lexer.advance();
                left = right;
                right = new LpSum();
                right.constant = signedNumber();
            }
        }
        boolean swapped = left.isConstant() && !right.isConstant();
        addTerms(row, left, 1);
        addTerms(row, right, swapped ? 1 : -1);
        double side = swapped ? left.constant - right.constant : right.constant - left.constant;
        limit(row, swapped ? reverse(comparison) : comparison, side, start);
        if (!lexer.startsLine() && !lexer.atLabel() && !LpSection.isNext(lexer, programme)) {
            throw lexer.error("the end of the constraint", "Begin each constraint on a new line.");
        }
    }

    private void readBound() {
        LpLexer start = new LpLexer(lexer);
        Row limits = new Row("");
        Column column;
        if (lexer.kind() == Kind.WORD && !lexer.atInfinity()) {
            column = copyBounds(column(), limits);
            if (lexer.accept("free")) {
                limits = new Row("");
            } else {
                limit(limits, comparison(), signedNumber(), start);
            }
        } else {
            double value = signedNumber();
            Kind comparison = reverse(comparison());
            column = copyBounds(column(), limits);
            limit(limits, comparison, value, start);
            if (lexer.atComparison()) {
                if (lexer.kind() == comparison || lexer.kind() == Kind.EQUAL) {
                    throw lexer.error("a range's two comparisons to point the same way", "");
                }
                limit(limits, comparison(), signedNumber(), start);
            }
        }
        column.lower = limits.lower;
        column.upper = limits.upper;
    }

    private void readOrderedSet() {
        LpLexer ahead = new LpLexer(lexer);
        String label = ahead.label();
        boolean unnamedSet = label != null && ahead.token().equals(":");
        if (label != null && (unnamedSet || ahead.kind() == Kind.WORD)) {
            if (!unnamedSet) {
                lexer.label();
            }
            int offset = lexer.offset();
            int type = lexer.accept("S1") ? 1 : lexer.accept("S2") ? 2 : 0;
            if (type == 0 || !lexer.accept(":") || !lexer.accept(":")) {
                throw lexer.error("a set type, S1:: or S2::", "");
            }
            programme.sets.add(new OrderedSet(type, offset));
            return;
        }
        Column member = programme.columnsByName.get(label);
        if (member == null || programme.sets.isEmpty()) {
            throw lexer.error("a set such as s: S1:: x:1 y:2, over variables of the model", "");
        }
        LpLexer start = new LpLexer(lexer);
        lexer.label();
        if (!programme.sets.get(programme.sets.size() - 1).add(member, signedNumber())) {
            throw start.error("a new member with a weight of its own", "");
        }
    }

    private static Column copyBounds(Column column, Row limits) {
        limits.lower = column.lower;
        limits.upper = column.upper;
        return column;
    }

    private static void addTerms(Row row, LpSum sum, double sign) {
        for (int k = 0; k < sum.terms.size; k++) {
            row.add(sum.terms.columns[k], sign * sum.terms.values[k]);
        }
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

    private Kind comparison() {
        Kind kind = lexer.kind();
        if (!lexer.atComparison()) {
            throw lexer.error("<=, >= or =", "");
        }
        lexer.advance();
        return kind;
    }

    private LpSum side() {
        LpSum side = sum(true);
        if (side.isEmpty()) {
            throw lexer.error("a right side", "");
        }
        return side;
    }

    private double signedNumber() {
        return lexer.signs() * lexer.number() + 0.0;
    }

    private LpSum sum(boolean oneLine) {
        return new LpSum().read(lexer, programme, oneLine);
    }

    private Column listedColumn() {
        LpSection.refuseMisspelt(lexer, programme);
        return column();
    }

    private Column column() {
        // A name may hold commas, so the list "x, y" would declare a new variable and leave x as it was.
        String word = lexer.token();
        if (word.indexOf(',') >= 0
                && !programme.columnsByName.containsKey(word)
                && Arrays.stream(word.split(",")).allMatch(programme.columnsByName::containsKey)) {
            throw lexer.error("one variable", "Write no commas between names, and give each bound a line of its own.");
        }
        return LpSum.column(lexer, programme);
    }
}
