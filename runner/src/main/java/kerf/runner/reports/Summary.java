package kerf.runner.reports;

import java.time.Duration;
import java.util.Objects;
import kerf.Decomposition;
import kerf.GeneratorStatistics;
import kerf.PartStatistics;
import kerf.Progress;
import kerf.Statistics;
import kerf.Stop;
import kerf.models.Result;

/** What standard error says about an outcome. */
public final class Summary {
    private Summary() {}

    /** One line, and after it the reason why there is no answer. */
    public static String of(Outcome outcome) {
        Result<?> result = outcome.result();
        StringBuilder line = new StringBuilder(Words.of(result.status()));
        if (result.answer() != null) {
            line.append(": objective ").append(Words.number(result.objective()));
        }
        if (result.stop() != Stop.PROVED) {
            line.append(result.answer() == null ? ": no answer" : "");
            if (Double.isFinite(result.bound())) {
                line.append(", bound ").append(Words.number(result.bound()));
            }
            if (result.answer() != null && Double.isFinite(result.gap())) {
                line.append(", gap ").append(Words.percent(result.gap()));
            }
        }
        line.append(" (").append(outcome.input());
        line.append(result.method().isEmpty() ? "" : "; " + result.method());
        Decomposition split = outcome.credits().decomposition();
        line.append(split == null ? "" : "; " + split);
        String credits = outcome.credits().text();
        line.append(credits.isEmpty() ? "" : "; " + credits);
        line.append("; ").append(Words.seconds(outcome.seconds())).append(')');
        if (result.stop() != Stop.PROVED) {
            line.append(". ").append(whyStopped(outcome));
        }
        return result.reason() == null
                ? line.toString()
                : line + (result.stop() == Stop.PROVED ? ". " : " ") + Words.lines(result.reason());
    }

    static String whyStopped(Outcome outcome) {
        Duration deadline = outcome.deadline();
        if (deadline != null) {
            return "Stopped for the task's limit of " + deadline.toSeconds() + " s; --time-limit none lifts it.";
        }
        return switch (outcome.result().stop()) {
            case PROVED -> "Proved.";
            case GAP -> "Stopped at the requested gap.";
            case TIME_LIMIT -> "Stopped at the time limit.";
            case NODE_LIMIT -> "Stopped at the node limit.";
            case INTERRUPTED -> "Interrupted.";
            case NUMERICAL_TROUBLE -> "Stopped by numerical trouble; smaller ranges of coefficients may help.";
        };
    }

    /** The counts that {@code --verbose} adds. */
    public static String of(Statistics statistics) {
        StringBuilder lines = new StringBuilder("search: " + Words.seconds(statistics.getSeconds()));
        lines.append(", ").append(Words.count(statistics.getNodes(), "node"));
        lines.append(", ").append(Words.count(statistics.getIterations(), "simplex iteration"));
        lines.append(", ").append(Words.count(statistics.getLazyRows(), "lazy row"));
        for (GeneratorStatistics generator : statistics.getGenerators()) {
            lines.append("\n  ").append(Words.line(generator.getName()));
            lines.append(": ").append(Words.seconds(generator.getSeconds()));
            lines.append(", ").append(Words.count(generator.getCalls(), "call"));
            lines.append(", ").append(Words.count(generator.getRows(), "row"));
        }
        for (PartStatistics part : statistics.getParts()) {
            lines.append("\n  [").append(part.getName()).append("] ").append(Words.seconds(part.getSeconds()));
            lines.append(", ").append(Words.count(part.getCalls(), "call"));
            lines.append(part.getSolutions() == 0 ? "" : ", " + Words.count(part.getSolutions(), "solution"));
        }
        for (Progress found : statistics.getSolutions()) {
            lines.append("\n  at ").append(Words.seconds(found.getSeconds()));
            lines.append(": ").append(Words.number(Objects.requireNonNull(found.getObjective())));
            lines.append(" by ").append(found.getFinder());
        }
        return lines.toString();
    }
}
