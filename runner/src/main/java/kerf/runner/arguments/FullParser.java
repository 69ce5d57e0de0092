package kerf.runner.arguments;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import kerf.runner.process.Console;
import kerf.runner.process.ExitStatus;
import kerf.runner.process.Failure;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads any command line with picocli, which also writes the help and the shell completion. */
public final class FullParser {
    private static final int HELP_WIDTH = 110;

    private FullParser() {}

    /** Returns null if the arguments ask only for information, which it has then printed. */
    public static @Nullable Arguments parse(List<Syntax> commands, List<String> args, Console console) {
        CommandLine kerf = commandLine(commands);
        ParseResult top;
        try {
            top = kerf.parseArgs(args.toArray(new String[0]));
        } catch (ParameterException mistake) {
            throw Failure.usage(explain(mistake));
        }
        ParseResult last = top.hasSubcommand() ? top.subcommand() : top;
        if (top.isUsageHelpRequested() || last.isUsageHelpRequested()) {
            console.print(last.commandSpec().commandLine().getUsageMessage(Help.Ansi.OFF));
        } else if (top.isVersionHelpRequested()) {
            console.print("kerf " + version() + "\n");
        } else if (top.hasMatchedOption("--completion")) {
            console.print(AutoComplete.bash("kerf", kerf));
        } else if (top.hasSubcommand()) {
            String name = last.commandSpec().name();
            return arguments(
                    commands.stream()
                            .filter(c -> c.name().equals(name))
                            .findAny()
                            .orElseThrow(),
                    last);
        } else {
            throw Failure.usage("a command is missing.\n"
                    + kerf.getUsageMessage(Help.Ansi.OFF).stripTrailing());
        }
        return null;
    }

    private static Arguments arguments(Syntax syntax, ParseResult parsed) {
        Map<String, String> values = new HashMap<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            values.put(option.longestName(), option.getValue() instanceof String value ? value : "");
        }
        List<String> operands = parsed.matchedPositionalValue(0, List.of());
        if (operands.size() < syntax.fewest() || operands.size() > syntax.most()) {
            throw Failure.usage("too " + (operands.size() < syntax.fewest() ? "few" : "many")
                    + " arguments. Write: kerf " + syntax.name() + " " + syntax.operands());
        }
        return new Arguments(syntax.name(), values, operands);
    }

    private static String explain(ParameterException mistake) {
        CommandSpec spec = mistake.getCommandLine().getCommandSpec();
        String help = " See '" + spec.qualifiedName() + " --help'.";
        if (!(mistake instanceof UnmatchedArgumentException unmatched)) {
            return mistake.getMessage() + "." + help;
        }
        String word = unmatched.getUnmatched().get(0);
        return "'" + word + "' is not a " + (word.startsWith("-") ? "flag" : "command") + " of " + spec.qualifiedName()
                + "."
                + suggestion(word, unmatched.getSuggestions())
                + (spec.name().equals(Syntax.RUN) ? " A script's own flags go after --." : "")
                + help;
    }

    // picocli always has a guess, however far off.
    private static String suggestion(String word, List<String> guesses) {
        if (!word.startsWith("-") && word.matches("(?i).+\\.(lp|mps|kts)(\\.gz)?")) {
            return " Did you mean kerf " + (word.endsWith(".kts") ? Syntax.RUN : "solve") + " " + word + "?";
        }
        return guesses.stream()
                .filter(guess -> initial(guess).equals(initial(word)))
                .map(guess -> " Did you mean " + guess + "?")
                .findFirst()
                .orElse("");
    }

    private static String initial(String word) {
        return word.replaceFirst("(?s)-*(.?).*", "$1").toLowerCase(Locale.ROOT);
    }

    private static CommandLine commandLine(List<Syntax> commands) {
        CommandSpec kerf = spec("kerf", "COMMAND [FLAG...] [ARGUMENT...]", "Solve linear and integer models with GLPK.")
                .addOption(OptionSpec.builder("--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build())
                .addOption(OptionSpec.builder("--completion")
                        .description("Print a completion script for bash or zsh.")
                        .build());
        Map<String, String> statuses = new LinkedHashMap<>();
        for (ExitStatus status : ExitStatus.values()) {
            statuses.put(String.valueOf(status.code), status.meaning);
        }
        kerf.usageMessage().exitCodeListHeading("Exit status:%n").exitCodeList(statuses);
        for (Syntax command : commands) {
            kerf.addSubcommand(command.name(), spec(command));
        }
        return new CommandLine(kerf)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(HELP_WIDTH / 4)
                .setSeparator("=");
    }

    private static CommandSpec spec(Syntax syntax) {
        CommandSpec spec = spec("kerf " + syntax.name(), "[FLAG...] " + syntax.operands(), syntax.description());
        spec.name(syntax.name())
                .addPositional(PositionalParamSpec.builder()
                        .index("0..*")
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .hidden(true)
                        .build());
        for (Flag flag : syntax.flags()) {
            OptionSpec.Builder option = OptionSpec.builder(flag.name()).description(flag.description());
            if (flag.label() != null) {
                option.type(String.class).paramLabel(flag.label());
            }
            if (!flag.choices().isEmpty()) {
                option.completionCandidates(flag.choices())
                        .description(flag.description(), "One of: ${COMPLETION-CANDIDATES}.");
            }
            spec.addOption(option.build());
        }
        return spec;
    }

    private static CommandSpec spec(String name, String synopsis, String description) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage()
                .customSynopsis(name + " " + synopsis)
                .description(description)
                .sortOptions(false);
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    private static String version() {
        try (InputStream in = Objects.requireNonNull(FullParser.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
