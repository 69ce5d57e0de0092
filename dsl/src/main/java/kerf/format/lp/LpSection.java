package kerf.format.lp;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The sections of an LP file, and how their headings are spelt. {@link LpHeadings} knows where one can stand. */
enum LpSection {
    OBJECTIVE,
    CONSTRAINTS,
    /** Lazy constraints and user cuts. */
    MORE_CONSTRAINTS,
    BOUNDS,
    GENERALS,
    BINARIES,
    SEMI_CONTINUOUS,
    SOS,
    PIECEWISE_LINEAR,
    GENERAL_CONSTRAINTS,
    END;

    /** Reads the words of a heading, or returns null and leaves the lexer spoilt. */
    static @Nullable LpSection read(LpLexer lexer) {
        if (lexer.kind() != LpLexer.Kind.WORD || lexer.atLabel()) {
            return null;
        }
        String word = lexer.token().toLowerCase(Locale.ROOT);
        lexer.advance();
        return switch (word) {
            case "st", "st.", "s.t.", "s.t" -> CONSTRAINTS;
            case "subject" -> CONSTRAINTS.endingIn("to", lexer);
            case "such" -> CONSTRAINTS.endingIn("that", lexer);
            case "lazy" -> MORE_CONSTRAINTS.endingIn("constraints", lexer);
            case "user" -> MORE_CONSTRAINTS.endingIn("cuts", lexer);
            case "bound", "bounds" -> BOUNDS;
            case "gen", "general", "generals", "int", "integer", "integers" ->
                !lexer.startsLine() && (lexer.accept("constraints") || lexer.accept("constrs"))
                        ? GENERAL_CONSTRAINTS
                        : GENERALS;
            case "bin", "binary", "binaries" -> BINARIES;
            case "semi", "semis" -> !lexer.accept("-") || lexer.accept("continuous") ? SEMI_CONTINUOUS : null;
            case "sos" -> SOS;
            case "end" -> END;
            case "pwl", "pwlobj" -> PIECEWISE_LINEAR;
            case "gencons", "genconstrs" -> GENERAL_CONSTRAINTS;
            default -> null;
        };
    }

    /** The section whose heading the next words spell, if any. They stay unread. */
    static @Nullable LpSection spelt(LpLexer lexer) {
        return lexer.kind() == LpLexer.Kind.WORD ? read(new LpLexer(lexer)) : null;
    }

    boolean holdsRows() {
        return this == CONSTRAINTS || this == MORE_CONSTRAINTS;
    }

    boolean listsNames() {
        return this == GENERALS || this == BINARIES || this == SEMI_CONTINUOUS;
    }

    private @Nullable LpSection endingIn(String second, LpLexer lexer) {
        if (!lexer.accept(second)) {
            return null;
        }
        lexer.accept(":");
        return this;
    }
}
