package kerf.runner.commands;

import java.nio.file.Path;
import java.util.List;
import kerf.Model;
import kerf.Solution;
import kerf.SolveOptions;
import kerf.data.Tables;
import kerf.format.OutputException;
import kerf.format.OutputFile;
import kerf.models.Task;
import kerf.runner.arguments.Arguments;
import kerf.runner.arguments.Flag;
import kerf.runner.arguments.Limits;
import kerf.runner.process.ExitStatus;
import kerf.runner.process.Failure;
import kerf.runner.process.Host;
import kerf.runner.process.Inputs;
import kerf.runner.process.Outputs;
import kerf.runner.reports.Json;
import kerf.runner.reports.Outcome;
import kerf.runner.reports.ProgressLine;
import kerf.runner.reports.Summary;
import kerf.runner.reports.Values;
import kerf.runner.reports.Words;
import org.jspecify.annotations.Nullable;

/** Solves one input and delivers the answer. Making it checks every flag and path, before any work is at stake. */
final class SingleRun {
    private final Arguments arguments;
    private final Host host;
    private final Limits limits;
    private final @Nullable OutputFile output;
    private final @Nullable Export export;
    private final @Nullable Start start;

    SingleRun(Arguments arguments, Host host, List<Path> inputs) {
        this.arguments = arguments;
        this.host = host;
        arguments.refuseTogether(Flag.QUIET, Flag.VERBOSE);
        limits = Limits.of(arguments, host);
        Path path = arguments.path(Flag.OUTPUT);
        output = path == null || path.toString().equals(Inputs.STANDARD) ? null : Outputs.check(path, inputs);
        export = Export.of(arguments, inputs);
        if (output != null && export != null && output.replaces(export.file())) {
            throw Failure.usage("--output and --export name the same file. Choose two names.");
        }
        Path earlier = arguments.path(Flag.START);
        start = earlier == null ? null : Start.read(earlier);
    }

    /** What the flags ask of a search that has no deadline of its own and begins now. */
    SolveOptions options() {
        return options(null, System.nanoTime());
    }

    ExitStatus solve(String file, Task.Instance instance, long started) {
        boolean exportsLazyRows = arguments.has(Flag.LAZY_ROWS);
        if (export != null && !exportsLazyRows) {
            export.write(instance.model(), null, host.console());
        }
        if (arguments.has(Flag.NO_SOLVE)) {
            return ExitStatus.ANSWERED;
        }
        if (start != null) {
            start.giveTo(instance.model(), host.console());
        }
        host.interruption().beginAnswer();
        try {
            Outcome outcome = Outcome.solve(file, instance, limits, options(instance, started), started);
            deliver(outcome);
            if (instance instanceof UserModel user && !arguments.has(Flag.QUIET)) {
                user.refusedStart().forEach(refusal -> host.console().say(Words.line(refusal)));
            }
            if (export != null && exportsLazyRows) {
                Model model = instance.model();
                export.write(model, solution(instance, model), host.console());
            }
            return outcome.exitStatus();
        } finally {
            host.interruption().endAnswer();
        }
    }

    private SolveOptions options(Task.@Nullable Instance instance, long started) {
        SolveOptions options = limits.options(instance == null ? null : instance.deadline(), started);
        return ProgressLine.addTo(options, arguments, host.console());
    }

    // A built-in task answers in its own terms, so its lazy rows come from a second solve, of the exported model.
    private Solution solution(Task.Instance instance, Model model) {
        SolveOptions options = options(instance, System.nanoTime());
        return instance instanceof UserModel user ? user.solution(options) : model.solve(options);
    }

    private void deliver(Outcome outcome) {
        Task.Answer answer = outcome.result().answer();
        if (arguments.has(Flag.JSON)) {
            write(Json.of(outcome).line(), null);
        } else if (answer != null) {
            write(answer.text(), answer instanceof Values values ? values : null);
        }
        if (arguments.has(Flag.VERBOSE)) {
            host.console().say(Summary.of(outcome.result().statistics()));
        }
        if (answer == null || !arguments.has(Flag.QUIET)) {
            host.console().say(Summary.of(outcome));
        }
    }

    /** Writes the text or, if the output is a workbook, the values that it stands for. */
    private void write(String text, @Nullable Values values) {
        if (output == null) {
            host.console().print(text);
            return;
        }
        try {
            if (values != null && output.path().toString().matches("(?is).*\\.xlsx")) {
                Tables.write(values.table(), output.path());
            } else {
                output.write(text);
            }
        } catch (OutputException | IllegalArgumentException unwritten) {
            host.console().print(text);
            throw new Failure(ExitStatus.FAILED, unwritten.getMessage() + " The answer is on standard output instead.");
        }
    }
}
