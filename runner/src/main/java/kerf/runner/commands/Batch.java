package kerf.runner.commands;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import kerf.format.OutputFile;
import kerf.models.Task;
import kerf.runner.arguments.Arguments;
import kerf.runner.arguments.Flag;
import kerf.runner.arguments.Limits;
import kerf.runner.process.Console;
import kerf.runner.process.ExitStatus;
import kerf.runner.process.Failure;
import kerf.runner.process.Host;
import kerf.runner.process.Inputs;
import kerf.runner.process.Outputs;
import kerf.runner.reports.BatchTable;
import kerf.runner.reports.Json;
import kerf.runner.reports.Outcome;
import kerf.runner.reports.Summary;
import kerf.runner.reports.Words;

/** Solves several files side by side and reports them in input order. A file that fails takes no other with it. */
final class Batch {
    private final Task task;
    private final Map<String, String> settings;
    private final List<String> files;
    private final Arguments arguments;
    private final Host host;
    private final int jobs;
    private final Limits limits;
    private final BatchTable table;
    private final List<OutputFile> outputs;

    /** One file's share of standard output and of standard error. */
    private record Report(ExitStatus status, String row, String remark) {}

    Batch(Task task, Map<String, String> settings, List<String> files, Arguments arguments, Host host) {
        for (Flag flag : List.of(Flag.START, Flag.EXPORT, Flag.LAZY_ROWS, Flag.NO_SOLVE)) {
            if (arguments.has(flag)) {
                throw Failure.usage(flag.name() + " takes one input, not a batch. Run kerf once for each.");
            }
        }
        arguments.refuseTogether(Flag.QUIET, Flag.VERBOSE);
        Inputs.requireOneStandard(files);
        this.task = task;
        this.settings = settings;
        this.files = files;
        this.arguments = arguments;
        this.host = host;
        jobs = Math.min(arguments.count(Flag.JOBS, arguments.threads()), files.size());
        limits = Limits.of(arguments, host).sharedBy(jobs);
        table = new BatchTable(files);
        Path folder = arguments.path(Flag.OUTPUT);
        outputs = folder == null ? List.of() : Outputs.inFolder(folder, files);
    }

    ExitStatus run() {
        ExecutorService workers = Executors.newFixedThreadPool(jobs);
        Queue<CompletableFuture<Report>> pending = new ArrayDeque<>();
        host.interruption().beginAnswer();
        try {
            for (int i = 0; i < files.size(); i++) {
                int index = i;
                pending.add(CompletableFuture.supplyAsync(() -> attempt(index), workers));
            }
            return report(pending);
        } finally {
            workers.shutdownNow();
            host.interruption().endAnswer();
        }
    }

    private ExitStatus report(Queue<CompletableFuture<Report>> pending) {
        Console console = host.console();
        if (!arguments.has(Flag.JSON)) {
            console.print(table.header());
        }
        ExitStatus status = ExitStatus.ANSWERED;
        int answered = 0;
        for (String file : files) {
            if (console.isTerminal && !arguments.has(Flag.QUIET)) {
                console.showProgress(
                        (files.size() - pending.size() + 1) + " of " + files.size() + ": " + Words.line(file));
            }
            Report report = pending.remove().join();
            console.print(report.row());
            if (!report.remark().isEmpty()) {
                console.say(report.remark());
            }
            status = status.worse(report.status());
            answered += report.status() == ExitStatus.ANSWERED ? 1 : 0;
        }
        if (!arguments.has(Flag.QUIET) || answered < files.size()) {
            console.say(answered + " of " + Words.count(files.size(), "file") + " answered in "
                    + Words.seconds((System.nanoTime() - host.started()) / 1e9));
        }
        return status;
    }

    private Report attempt(int index) {
        String file = files.get(index);
        boolean json = arguments.has(Flag.JSON);
        boolean verbose = arguments.has(Flag.VERBOSE);
        try {
            Outcome outcome = solve(index);
            String remark = verbose
                    ? Words.line(file) + ": " + Summary.of(outcome.result().statistics())
                    : "";
            return new Report(outcome.exitStatus(), json ? Json.of(outcome).line() : table.row(outcome), remark);
        } catch (Throwable fault) {
            Failure failure = Failure.of(fault, verbose);
            return new Report(failure.status, json ? Json.of(file, failure).line() : table.row(file, failure), "");
        }
    }

    private Outcome solve(int index) {
        if (host.interruption().cancellation.isCancelled()) {
            throw new Failure(ExitStatus.NO_ANSWER, "interrupted before its turn.");
        }
        long started = System.nanoTime();
        String file = files.get(index);
        Task.Instance instance = task.read(Inputs.read(file, host.console()), settings);
        Outcome outcome = Outcome.solve(file, instance, limits, limits.options(instance.deadline(), started), started);
        Task.Answer answer = outcome.result().answer();
        if (answer != null && !outputs.isEmpty()) {
            outputs.get(index).write(answer.text());
        }
        return outcome;
    }
}
