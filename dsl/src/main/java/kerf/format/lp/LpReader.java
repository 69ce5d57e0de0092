package kerf.format.lp;

import java.util.BitSet;
import java.util.Locale;
import kerf.format.Text;
import kerf.format.lp.LpLexer.Kind;
import kerf.format.programme.Programme;
import kerf.format.programme.Programme.Column;
import kerf.format.programme.Programme.OrderedSet;

/** Reads the CPLEX LP format, and the dialects of Gurobi, HiGHS, SCIP, PuLP and Pyomo. */
public final class LpReader {
    private final LpLexer lexer;
    private final Programme programme = new Programme();
    private final BitSet binary = new BitSet();
    private final LpHeadings headings;
    private final LpVariables variables;
    private final LpConstraints constraints;

    private LpReader(Text text) {
        lexer = new LpLexer(text);
        headings = new LpHeadings(lexer, programme.columnsByName.keySet());
        variables = new LpVariables(lexer, programme, headings);
        constraints = new LpConstraints(lexer, programme, headings, variables);
    }

    /** Reads a whole file. */
    public static Programme read(Text text) {
        return new LpReader(text).readSections();
    }

    private Programme readSections() {
        readObjective();
        while (headings.section() != LpSection.END) {
            if (!headings.accept(lexer)) {
                readStatement();
            }
        }
        if (lexer.kind() != Kind.END) {
            throw lexer.error("nothing after End", "Move it above End, or make it a comment with \\.");
        }
        variables.refuseDoubted();
        for (Column column : programme.columns) {
            if (binary.get(column.index)) {
                column.integer = true;
                column.lower = Math.max(column.lower, 0);
                column.upper = Math.min(column.upper, 1);
            }
        }
        return programme;
    }

    private void readStatement() {
        if (lexer.kind() == Kind.END) {
            throw lexer.error("End", "The file may be cut short; if it is whole, add that line.");
        }
        switch (headings.section()) {
            case CONSTRAINTS, MORE_CONSTRAINTS -> constraints.readConstraint();
            case BOUNDS -> constraints.readBound();
            case GENERALS -> variables.inList().integer = true;
            case BINARIES -> binary.set(variables.inList().index);
            case SEMI_CONTINUOUS -> variables.inList().semiContinuous = true;
            case SOS -> readOrderedSet();
            default -> throw lexer.error("a sign before the next term, or Subject To", "");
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
                throw lexer.unsupported("several objectives");
            }
        }
        lexer.label();
        LpLexer start = new LpLexer(lexer);
        LpSum sum = new LpSum(lexer, headings, variables).read(LpSum.Place.OBJECTIVE);
        programme.constant = sum.constant;
        for (int k = 0; k < sum.terms.size; k++) {
            programme.columns.get(sum.terms.columns[k]).cost += sum.terms.values[k];
        }
        if (Double.isInfinite(sum.constant)) {
            throw start.error("an objective with a finite constant", "");
        }
    }

    private void readOrderedSet() {
        LpLexer ahead = new LpLexer(lexer);
        String label = ahead.label();
        boolean unnamedSet = label != null && ahead.token().equals(":");
        if (label != null && (unnamedSet || ahead.kind() == Kind.WORD)) {
            if (!unnamedSet) {
                lexer.label();
            }
            int type = lexer.accept("S1") ? 1 : lexer.accept("S2") ? 2 : 0;
            if (type == 0 || !lexer.accept(":") || !lexer.accept(":")) {
                throw lexer.error("a set type, S1:: or S2::", "");
            }
            programme.sets.add(new OrderedSet(type));
            return;
        }
        Column member = programme.columnsByName.get(label);
        if (member == null || programme.sets.isEmpty()) {
            throw lexer.error("a set such as s: S1:: x:1 y:2, over variables of the model", "");
        }
        LpLexer start = new LpLexer(lexer);
        lexer.label();
        if (!programme.sets.get(programme.sets.size() - 1).add(member, lexer.signedNumber())) {
            throw start.error("a new member with a weight of its own", "");
        }
    }
}
