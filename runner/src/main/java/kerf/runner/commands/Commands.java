package kerf.runner.commands;

import java.util.ArrayList;
import java.util.List;
import kerf.models.Task;
import kerf.models.Tasks;
import kerf.runner.arguments.Arguments;
import kerf.runner.arguments.Flag;
import kerf.runner.arguments.FullParser;
import kerf.runner.arguments.QuickParser;
import kerf.runner.arguments.Syntax;
import kerf.runner.process.ExitStatus;
import kerf.runner.process.Failure;
import kerf.runner.process.Host;

/** Finds the command that the arguments name, runs it, and words whatever goes wrong. */
public final class Commands {
    private Commands() {}

    /** What each command takes, in the order of the help. */
    public static List<Syntax> syntaxes() {
        return syntaxes(all());
    }

    private static List<Syntax> syntaxes(List<Command> commands) {
        List<Syntax> syntaxes = new ArrayList<>();
        for (Command command : commands) {
            syntaxes.add(command.syntax());
        }
        return syntaxes;
    }

    private static List<Command> all() {
        List<Task> tasks = Tasks.all();
        List<Command> commands = new ArrayList<>();
        for (Task task : tasks) {
            commands.add(new TaskCommand(task, List.of()));
        }
        commands.add(new TaskCommand(new ModelFileTask(), Flag.ENGINE));
        commands.add(new RunCommand());
        commands.add(new CheckCommand(tasks));
        commands.add(new NotebookCommand());
        return commands;
    }

    /** Runs a command line. It throws nothing. */
    public static ExitStatus run(List<String> args, Host host) {
        try {
            List<Command> commands = all();
            List<Syntax> syntaxes = syntaxes(commands);
            Arguments arguments = QuickParser.parse(syntaxes, args);
            if (arguments == null) {
                arguments = FullParser.parse(syntaxes, args, host.console());
            }
            for (int i = 0; arguments != null && i < commands.size(); i++) {
                if (syntaxes.get(i).name().equals(arguments.command())) {
                    return commands.get(i).run(arguments, host);
                }
            }
            return ExitStatus.ANSWERED;
        } catch (Throwable fault) {
            Failure failure = Failure.of(fault, args.contains(Flag.VERBOSE.name()));
            host.console().say("kerf: " + failure.text);
            return failure.status;
        }
    }
}
