package kerf.runner.scripts;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import kerf.lint.Hints;

/** Why an order was not compiled. It travels from the compiler's process, which does not know the user's files. */
final class CompileFailure extends RuntimeException {
    /** Later errors mostly follow from the first, and would scroll it away. */
    private static final int MOST_ERRORS = 5;

    final List<Remark> errors;
    private final boolean lacksLibrary;

    CompileFailure(List<Remark> errors, boolean lacksLibrary) {
        super(null, null, false, false);
        this.errors = errors;
        this.lacksLibrary = lacksLibrary;
    }

    /** The errors at the user's own lines. The hints for those whose cause Kerf knows come first. */
    ScriptException retold(Program program) {
        if (lacksLibrary) {
            return program.unresolved(errors.get(0).text());
        }
        String code = program.listing.code();
        List<Remark> first = errors.subList(0, Math.min(MOST_ERRORS, errors.size()));
        Set<String> hints = new LinkedHashSet<>();
        for (Remark error : first) {
            String hint = Hints.of(error.text(), code, error.line(), error.column());
            if (hint != null) {
                hints.add(program.listing.place(error.line()) + ": hint: " + hint);
            }
        }
        StringJoiner told = new StringJoiner("\n");
        hints.forEach(told::add);
        first.forEach(error -> told.add(program.listing.tell(error)));
        if (errors.size() > MOST_ERRORS) {
            told.add("These are the first " + MOST_ERRORS + " of " + errors.size() + " errors.");
        }
        return new ScriptException(told.toString(), null);
    }
}
