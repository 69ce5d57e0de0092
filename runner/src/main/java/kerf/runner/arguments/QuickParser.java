package kerf.runner.arguments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a plainly correct command line. Loading picocli takes about as long as solving a matching, so {@link FullParser}
 * is kept for the rest: help, mistakes and the rarer spellings.
 */
public final class QuickParser {
    private QuickParser() {}

    /** Returns null whenever there is any doubt. */
    public static @Nullable Arguments parse(List<Syntax> commands, List<String> args) {
        for (Syntax command : commands) {
            if (!args.isEmpty() && command.name().equals(args.get(0))) {
                return parse(command, args);
            }
        }
        return null;
    }

    private static @Nullable Arguments parse(Syntax syntax, List<String> args) {
        Map<String, String> values = new HashMap<>();
        List<String> operands = new ArrayList<>();
        for (int i = 1; i < args.size(); i++) {
            String arg = args.get(i);
            if (!arg.startsWith("-")) {
                operands.add(arg);
                continue;
            }
            Flag flag = find(syntax.flags(), arg);
            if (flag == null
                    || (flag.label() != null
                            && (++i == args.size() || args.get(i).startsWith("-")))) {
                return null;
            }
            values.put(arg, flag.label() == null ? "" : args.get(i));
        }
        boolean fits = operands.size() >= syntax.fewest() && operands.size() <= syntax.most();
        return fits ? new Arguments(syntax.name(), values, operands) : null;
    }

    private static @Nullable Flag find(List<Flag> flags, String name) {
        for (Flag flag : flags) {
            if (flag.name().equals(name)) {
                return flag;
            }
        }
        return null;
    }
}
