package kerf.runner.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import kerf.Kerf;
import kerf.Model;
import kerf.Sense;
import kerf.Solution;
import kerf.format.OutputFile;
import kerf.format.mps.MpsWriter;
import kerf.runner.arguments.Arguments;
import kerf.runner.arguments.Flag;
import kerf.runner.process.Console;
import kerf.runner.process.Failure;
import kerf.runner.process.Outputs;
import org.jspecify.annotations.Nullable;

/** Where {@code --export} writes a model, and in which format. */
record Export(OutputFile file, boolean isLp) {
    /** Checks the flags and the path. Returns null if there is nothing to export. */
    static @Nullable Export of(Arguments arguments, List<Path> inputs) {
        Path path = arguments.path(Flag.EXPORT);
        if (path == null) {
            for (Flag flag : List.of(Flag.LAZY_ROWS, Flag.NO_SOLVE)) {
                if (arguments.has(flag)) {
                    throw Failure.usage(flag.name() + " needs --export FILE.");
                }
            }
            return null;
        }
        arguments.refuseTogether(Flag.NO_SOLVE, Flag.LAZY_ROWS, Flag.OUTPUT, Flag.JSON);
        String name = path.toString().toLowerCase(Locale.ROOT);
        boolean isLp = name.endsWith(".lp") || name.endsWith(".lp.gz");
        if (!isLp && !name.endsWith(".mps") && !name.endsWith(".mps.gz")) {
            throw Failure.usage("--export needs a name that ends in .lp, .mps, .lp.gz or .mps.gz, not " + path + ".");
        }
        return new Export(Outputs.check(path, inputs), isLp);
    }

    /** Writes the model, and the lazy rows of a solution if there is one. */
    void write(Model model, @Nullable Solution solution, Console console) {
        file.write(isLp ? Kerf.toLp(model, solution) : Kerf.toMps(model, solution));
        if (!isLp && Kerf.getSense(model) == Sense.MAXIMIZE) {
            console.say("kerf: warning: " + MpsWriter.maximisingWarning(file.path()));
        }
    }
}
