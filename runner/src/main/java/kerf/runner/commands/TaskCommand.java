package kerf.runner.commands;

import java.io.File;
import java.util.List;
import java.util.Map;
import kerf.models.Task;
import kerf.runner.arguments.Arguments;
import kerf.runner.arguments.Flag;
import kerf.runner.arguments.Syntax;
import kerf.runner.process.ExitStatus;
import kerf.runner.process.Host;
import kerf.runner.process.Inputs;
import org.jspecify.annotations.Nullable;

/** Solves a task's inputs, singly or as a batch. */
final class TaskCommand implements Command {
    private final Task task;
    private final Syntax syntax;

    TaskCommand(Task task, List<Flag> more) {
        this.task = task;
        List<Flag> flags = Flag.of(task, Flag.SOLVING);
        flags.addAll(more);
        flags.add(Flag.JOBS);
        syntax = new Syntax(task.name(), task.description(), "[FILE...]", 0, Syntax.ANY, flags);
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public ExitStatus run(Arguments arguments, Host host) {
        List<String> files = arguments.operands().isEmpty() ? List.of(Inputs.STANDARD) : arguments.operands();
        Map<String, String> settings = arguments.settings(task.settings());
        // A bad count is refused even where one file makes it idle.
        arguments.count(Flag.JOBS, 1);
        if (files.size() > 1 || isFolder(arguments.values().get(Flag.OUTPUT.name()))) {
            return new Batch(task, settings, files, arguments, host).run();
        }
        SingleRun run = new SingleRun(arguments, host, Inputs.paths(files));
        Task.Instance instance = task.read(Inputs.read(files.get(0), host.console()), settings);
        return run.solve(files.get(0), instance, host.started());
    }

    // A pattern that happens to match one file still writes into the folder.
    private static boolean isFolder(@Nullable String output) {
        return output != null && (output.endsWith(File.separator) || new File(output).isDirectory());
    }
}
