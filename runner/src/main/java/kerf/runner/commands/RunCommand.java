package kerf.runner.commands;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import kerf.Model;
import kerf.Solution;
import kerf.SolveOptions;
import kerf.internal.Warnings;
import kerf.models.Task;
import kerf.runner.arguments.Arguments;
import kerf.runner.arguments.Flag;
import kerf.runner.arguments.Syntax;
import kerf.runner.process.ExitStatus;
import kerf.runner.process.Failure;
import kerf.runner.process.Host;
import kerf.runner.process.Inputs;
import kerf.runner.scripts.Script;
import kerf.runner.scripts.ScriptException;
import kerf.runner.scripts.ScriptOutput;
import org.jspecify.annotations.Nullable;

/** {@code kerf run}: runs a script, and solves the model that it ends in. */
final class RunCommand implements Command {
    @Override
    public Syntax syntax() {
        List<Flag> flags = new ArrayList<>(Flag.SOLVING);
        flags.addAll(Flag.ENGINE);
        flags.add(Flag.of(Explanation.SETTING));
        String description = "Run a Kotlin script, and solve the model that it ends in.";
        return new Syntax(Syntax.RUN, description, "MODEL.kerf.kts [ARG...]", 1, Syntax.ANY, flags);
    }

    @Override
    public ExitStatus run(Arguments arguments, Host host) {
        List<String> operands = arguments.operands();
        String file = operands.get(0);
        if (file.matches("(?i).+\\.(lp|mps)(\\.gz)?")) {
            throw Failure.usage(file + " is not a script. Did you mean kerf solve " + file + "?");
        }
        SingleRun run = new SingleRun(arguments, host, Inputs.paths(operands));
        Explanation explain = Explanation.chosen(arguments.settings(List.of(Explanation.SETTING)), Explanation.FULL);
        Script script = compile(file, host);
        Consumer<String> warn = warning -> host.console().say("kerf: " + warning);
        script.slips().forEach(warn);
        Consumer<RuntimeException> listener = Warnings.sendTo(warning -> warn.accept(script.retell(warning)));
        SolveOptions defaults = SolveOptions.getDefaults();
        ScriptOutput output = new ScriptOutput(host.console(), arguments.has(Flag.JSON));
        try (output) {
            SolveOptions.setDefaults(run.options());
            Object value = script.run(
                    operands.subList(1, operands.size()), Path.of(file).resolveSibling(""));
            Task.Instance instance = instance(value, explain);
            if (value instanceof Solution && arguments.has(Flag.START)) {
                host.console().say("kerf: --start came too late: the script solves for itself. End it in the model.");
            }
            if (instance != null) {
                return run.solve(file, instance, System.nanoTime());
            }
            refuseAnswerFlags(arguments);
            if (!output.isUsed() && !arguments.has(Flag.QUIET)) {
                host.console().say("The script printed nothing. To have a model solved, make it the last expression.");
            }
            return ExitStatus.ANSWERED;
        } catch (ScriptException traced) {
            throw traced.getCause() instanceof Failure failure ? failure : traced;
        } catch (Failure failure) {
            throw failure;
        } catch (Throwable fault) {
            ScriptException traced = Failure.isOutOfMemory(fault) ? null : script.trace(fault);
            throw Failure.of(traced == null ? fault : traced, arguments.has(Flag.VERBOSE));
        } finally {
            SolveOptions.setDefaults(defaults);
            Warnings.sendTo(listener);
        }
    }

    private static Script compile(String file, Host host) {
        try {
            return Script.compile(Inputs.read(file, host.console()), host.cache());
        } catch (UncheckedIOException ended) {
            // Ctrl-C reaches the compiler's process too.
            throw host.interruption().cancellation.isCancelled() ? Failure.interrupted() : ended;
        }
    }

    private static Task.@Nullable Instance instance(@Nullable Object value, Explanation explain) {
        if (value instanceof Solution solution) {
            return new UserModel(solution.getModel(), solution, explain);
        }
        return value instanceof Model model ? new UserModel(model, null, explain) : null;
    }

    private static void refuseAnswerFlags(Arguments arguments) {
        for (Flag flag : List.of(Flag.JSON, Flag.OUTPUT, Flag.EXPORT, Flag.START)) {
            if (arguments.has(flag)) {
                throw Failure.usage(flag.name() + " needs a script whose last expression is a model or a solution.");
            }
        }
    }
}
