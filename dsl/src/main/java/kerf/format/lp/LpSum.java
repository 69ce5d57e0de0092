package kerf.format.lp;

import kerf.format.lp.LpLexer.Kind;
import kerf.format.programme.Programme;
import kerf.format.programme.Programme.Column;
import kerf.format.programme.Programme.Row;

/** A sum of terms in an LP file. A variable may come more than once. */
final class LpSum {
    /** Low enough that repeats of a variable cannot add up to infinity. */
    private static final double MAX_COEFFICIENT = 1e300;

    final Row terms = new Row("");
    double constant;
    private boolean empty = true;

    /** Reads as many terms as follow. With {@code oneLine}, the sum ends with the first line on which it can. */
    LpSum read(LpLexer lexer, Programme programme, boolean oneLine) {
        boolean more = empty ? lexer.atSign() || atTerm(lexer, programme) : lexer.atSign();
        while (more) {
            readTerm(lexer, programme, oneLine);
            empty = false;
            more = lexer.atSign() && !(oneLine && lexer.startsLine());
            if (!more && lexer.kind() == Kind.OTHER) {
                refuseNonlinear(lexer);
            }
        }
        return this;
    }

    boolean isEmpty() {
        return empty;
    }

    boolean isConstant() {
        return terms.size == 0;
    }

    static Column column(LpLexer lexer, Programme programme) {
        if (lexer.kind() != Kind.WORD || lexer.atLabel() || lexer.token().equalsIgnoreCase("nan")) {
            refuseNonlinear(lexer);
            throw lexer.error("a variable", "");
        }
        String name = lexer.token();
        lexer.advance();
        Column known = programme.columnsByName.get(name);
        return known != null ? known : programme.addColumn(name);
    }

    private void readTerm(LpLexer lexer, Programme programme, boolean oneLine) {
        double value = lexer.signs();
        if (lexer.kind() == Kind.NUMBER || lexer.atInfinity()) {
            LpLexer number = new LpLexer(lexer);
            value *= lexer.number();
            boolean times = lexer.accept("*");
            boolean variable =
                    lexer.kind() == Kind.WORD && !(oneLine && lexer.startsLine()) && atTerm(lexer, programme);
            if (!times && !variable) {
                constant += value;
                if (Double.isNaN(constant)) {
                    throw number.error("a finite number", "");
                }
                return;
            } else if (Math.abs(value) > MAX_COEFFICIENT) {
                throw number.error("a coefficient of at most 1e300", "");
            }
        }
        terms.add(column(lexer, programme).index, value);
    }

    private static boolean atTerm(LpLexer lexer, Programme programme) {
        if (lexer.kind() == Kind.OTHER) {
            refuseNonlinear(lexer);
        }
        boolean operand = lexer.kind() == Kind.NUMBER || lexer.kind() == Kind.WORD;
        return operand && !lexer.atLabel() && !LpSection.isNext(lexer, programme);
    }

    private static void refuseNonlinear(LpLexer lexer) {
        switch (lexer.token()) {
            case "[", "^", "*" -> throw LpSection.unsupported(lexer, "quadratic terms");
            case "->" -> throw LpSection.unsupported(lexer, "indicator constraints");
            default -> {}
        }
    }
}
