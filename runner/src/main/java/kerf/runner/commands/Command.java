package kerf.runner.commands;

import kerf.runner.arguments.Arguments;
import kerf.runner.arguments.Syntax;
import kerf.runner.process.ExitStatus;
import kerf.runner.process.Host;

/** One word after {@code kerf}. */
interface Command {
    Syntax syntax();

    ExitStatus run(Arguments arguments, Host host);
}
