package kerf.runner.commands;

import java.util.List;
import kerf.runner.arguments.Arguments;
import kerf.runner.arguments.Flag;
import kerf.runner.arguments.Syntax;
import kerf.runner.process.ExitStatus;
import kerf.runner.process.Failure;
import kerf.runner.process.Host;

/** Lists {@code kerf notebook} in the help. The launcher runs it without starting this program. */
final class NotebookCommand implements Command {
    private static final Flag RUN = new Flag("--run", "FILE", "Execute this notebook headless.", List.of());

    @Override
    public Syntax syntax() {
        return new Syntax(
                "notebook", "Open Kotlin notebooks in Jupyter, with Kerf loaded.", "", 0, Syntax.ANY, List.of(RUN));
    }

    @Override
    public ExitStatus run(Arguments arguments, Host host) {
        throw Failure.usage("notebooks need the launcher. Run kerf notebook from a clone or from the archive.");
    }
}
