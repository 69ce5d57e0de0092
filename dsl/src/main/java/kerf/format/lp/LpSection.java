package kerf.format.lp;

import java.util.Locale;
import kerf.format.InputException;
import kerf.format.programme.Programme;
import org.jspecify.annotations.Nullable;

/** The sections that may follow an LP file's objective. */
enum LpSection {
    CONSTRAINTS,
    BOUNDS,
    GENERALS,
    BINARIES,
    SEMI_CONTINUOUS,
    SOS,
    END;

    /** Whether a section's heading is next. */
    static boolean isNext(LpLexer lexer, Programme programme) {
        return lexer.kind() == LpLexer.Kind.WORD && read(new LpLexer(lexer), programme) != null;
    }

    /**
     * Reads a heading, or returns null and leaves the lexer spoilt. A variable may have a keyword's name: the word is
     * then a heading only at the very start of a line, with no operator after it.
     */
    static @Nullable LpSection read(LpLexer lexer, Programme programme) {
        LpLexer heading = new LpLexer(lexer);
        String word = lexer.token();
        boolean variable = programme.columnsByName.containsKey(word);
        if (lexer.atLabel() || (variable && lexer.isIndented())) {
            return null;
        }
        lexer.advance();
        if (!lexer.startsLine() && (lexer.atComparison() || (variable && (lexer.atSign() || lexer.accept("free"))))) {
            return null;
        }
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "st", "st.", "s.t.", "s.t" -> CONSTRAINTS;
            case "subject" -> constraintsIf("to", lexer);
            case "such" -> constraintsIf("that", lexer);
            case "lazy" -> constraintsIf("constraints", lexer);
            case "user" -> constraintsIf("cuts", lexer);
            case "bound", "bounds" -> BOUNDS;
            case "gen", "general", "generals", "int", "integer", "integers" -> generals(heading, lexer);
            case "bin", "binary", "binaries" -> BINARIES;
            case "semi", "semis" -> !lexer.accept("-") || lexer.accept("continuous") ? SEMI_CONTINUOUS : null;
            case "sos" -> SOS;
            case "end" -> END;
            case "pwl", "pwlobj" -> throw unsupported(heading, "piecewise-linear sections");
            case "gencons", "genconstrs" -> throw unsupported(heading, "general constraints");
            default -> null;
        };
    }

    /** In a list of names, a misspelt heading would pass for a new variable, and its own list for more of this one. */
    static void refuseMisspelt(LpLexer lexer, Programme programme) {
        String word = lexer.token();
        if (!programme.columnsByName.containsKey(word) && word.matches("(?i)(bin|gen|inte|semi)[a-z]+")) {
            throw lexer.error("a variable of the model, or a heading such as Generals or Binaries", "");
        }
    }

    static InputException unsupported(LpLexer at, String feature) {
        return at.error("a linear model", "Kerf does not read " + feature + ".");
    }

    private static LpSection generals(LpLexer heading, LpLexer lexer) {
        if (!lexer.startsLine() && (lexer.accept("constraints") || lexer.accept("constrs"))) {
            throw unsupported(heading, "general constraints");
        }
        return GENERALS;
    }

    private static @Nullable LpSection constraintsIf(String second, LpLexer lexer) {
        if (!lexer.accept(second)) {
            return null;
        }
        lexer.accept(":");
        return CONSTRAINTS;
    }
}
