package kerf.runner.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.format.Text;
import kerf.models.Task;
import kerf.models.Verdict;
import kerf.runner.arguments.Arguments;
import kerf.runner.arguments.Flag;
import kerf.runner.arguments.Limits;
import kerf.runner.arguments.Syntax;
import kerf.runner.process.Console;
import kerf.runner.process.ExitStatus;
import kerf.runner.process.Failure;
import kerf.runner.process.Host;
import kerf.runner.process.Inputs;
import kerf.runner.reports.Judgement;
import kerf.runner.reports.ProgressLine;

/** {@code kerf check}: judges anyone's answer by a task's rules. */
final class CheckCommand implements Command {
    private final Map<String, Task> tasks = new LinkedHashMap<>();
    private final Map<String, Flag> own = new LinkedHashMap<>();
    private final Syntax syntax;

    CheckCommand(List<Task> all) {
        for (Task task : all) {
            if (task.tolerance().isPresent()) {
                tasks.put(task.name(), task);
                for (Flag flag : Flag.of(task, List.of())) {
                    Flag namesake = own.get(flag.name());
                    own.put(flag.name(), namesake == null ? flag : namesake.withChoicesOf(flag));
                }
            }
        }
        List<Flag> flags = new ArrayList<>(List.of(Flag.EXPECT, Flag.TIME_LIMIT, Flag.JSON, Flag.VERBOSE));
        flags.addAll(own.values());
        String operands = String.join("|", tasks.keySet()) + " INPUT ANSWER";
        syntax = new Syntax(
                "check",
                "Judge an answer by its task's rules, and compare it with the optimum.",
                operands,
                3,
                3,
                flags);
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public ExitStatus run(Arguments arguments, Host host) {
        List<String> operands = arguments.operands();
        Task task = tasks.get(operands.get(0));
        if (task == null) {
            throw Failure.usage("check judges " + String.join(" or ", tasks.keySet()) + ", not "
                    + Text.quote(operands.get(0)) + ".");
        }
        Inputs.requireOneStandard(operands);
        Limits limits = Limits.of(arguments, host);
        double expected = arguments.number(Flag.EXPECT, Double.NaN);
        Console console = host.console();
        Map<String, String> settings = arguments.settings(task.settings());
        for (Flag flag : own.values()) {
            if (arguments.has(flag) && !settings.containsKey(flag.name().substring("--".length()))) {
                throw Failure.usage(flag.name() + " is not a flag of " + task.name() + ". Leave it out.");
            }
        }
        Task.Instance instance = task.read(Inputs.read(operands.get(1), console), settings);
        Verdict verdict = instance.check(Inputs.read(operands.get(2), console));

        double tolerance = task.tolerance().orElseThrow();
        Judgement judgement;
        if (!verdict.isValid()) {
            judgement = Judgement.invalid(verdict);
        } else if (arguments.has(Flag.EXPECT)) {
            judgement = Judgement.against(verdict.cost(), expected, tolerance);
        } else {
            judgement = Judgement.bySolving(
                    verdict.cost(),
                    tolerance,
                    instance,
                    ProgressLine.addTo(limits.options(null, host.started()), arguments, console));
        }
        console.print(arguments.has(Flag.JSON) ? judgement.json().line() : judgement.text());
        return judgement.ruling().status;
    }
}
