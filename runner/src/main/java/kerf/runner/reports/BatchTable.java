package kerf.runner.reports;

import java.util.List;
import kerf.Stop;
import kerf.models.Result;
import kerf.runner.process.Failure;

/** A batch's table. Its columns are settled ahead, so that each row can be printed as soon as it is known. */
public final class BatchTable {
    private final String layout;

    /** A table wide enough for these files' names. */
    public BatchTable(List<String> files) {
        int width =
                files.stream().mapToInt(file -> Words.line(file).length()).max().orElse(0);
        layout = "%-" + Math.max(width, "file".length()) + "s  %-10s  %16s  %9s  %9s  %s";
    }

    /** The line of headings. */
    public String header() {
        return row("file", "status", "objective", "gap", "time", "note");
    }

    /** The line of a file that was solved. */
    public String row(Outcome outcome) {
        Result<?> result = outcome.result();
        String reason = result.reason();
        String note =
                result.stop() == Stop.PROVED ? outcome.input() : outcome.input() + ". " + Summary.whyStopped(outcome);
        return row(
                outcome.file(),
                Words.of(result.status()),
                Words.number(result.objective()),
                result.answer() == null ? "-" : Words.percent(result.gap()),
                Words.seconds(outcome.seconds()),
                reason == null ? note : reason);
    }

    /** The line of a file that failed. */
    public String row(String file, Failure failure) {
        return row(file, "error", "-", "-", "-", failure.text);
    }

    private String row(String file, String status, String objective, String gap, String time, String note) {
        String flat = Words.line(note.replaceAll("\\s*\n\\s*", " "));
        return layout.formatted(Words.line(file), status, objective, gap, time, flat) + "\n";
    }
}
