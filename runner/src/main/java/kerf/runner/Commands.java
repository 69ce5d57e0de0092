package kerf.runner;

import java.util.ArrayList;
import java.util.List;
import kerf.models.Task;
import kerf.models.Tasks;

/** Finds the command that the arguments name, runs it, and words whatever goes wrong. */
final class Commands {
    private Commands() {}

    static List<Command> all() {
        List<Task> tasks = Tasks.all();
        List<Command> commands = new ArrayList<>();
        for (Task task : tasks) {
            commands.add(new TaskCommand(task));
        }
        commands.add(new TaskCommand(new ModelFileTask()));
        commands.add(new RunCommand());
        commands.add(new CheckCommand(tasks));
        commands.add(new NotebookCommand());
        return commands;
    }

    static ExitStatus run(List<String> args, Host host) {
        try {
            List<Command> commands = all();
            Arguments arguments = QuickParser.parse(commands, args);
            if (arguments == null) {
                arguments = FullParser.parse(commands, args, host.console());
            }
            return arguments == null ? ExitStatus.ANSWERED : arguments.command().run(arguments, host);
        } catch (Throwable fault) {
            Failure failure = Failure.of(fault, args.contains(Flag.VERBOSE.name()));
            host.console().say("kerf: " + failure.text);
            return failure.status;
        }
    }
}
