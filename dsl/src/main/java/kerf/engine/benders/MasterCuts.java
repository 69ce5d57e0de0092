package kerf.engine.benders;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.benders.blocks.Response;
import kerf.engine.plugins.Node;
import kerf.engine.plugins.Separator;
import kerf.engine.problem.Row;
import kerf.engine.problem.Tolerances;

/** The master's one generator: the blocks' cuts, and the rows of the model's own generators. */
final class MasterCuts implements Separator {
    private final Attempt attempt;
    private final Master master;

    MasterCuts(Attempt attempt, Master master) {
        this.attempt = attempt;
        this.master = master;
    }

    @Override
    public boolean isRequired() {
        return true;
    }

    /** After {@link Root}, a pass over the blocks at a fractional point costs more than the nodes that it saves. */
    @Override
    public int rounds(int depth) {
        return attempt.completion.rounds(depth);
    }

    @Override
    public List<Cut> separate(Node node) {
        double[] y = node.values();
        Response response = attempt.solveBlocks(y);
        List<Cut> rows = new ArrayList<>();
        for (var cut : response.cuts()) {
            Row row = master.row(cut);
            if (Tolerances.isViolated(row, y, master.bare().integer())) {
                attempt.count(cut);
                rows.add(new Cut(row, false));
            }
        }
        if (node.isInteger() && attempt.completion.isPromising(master, y, response)) {
            addTranslated(attempt.completion.offer(node), true, rows);
        } else if (!node.isInteger()
                && response.isFeasible()
                && node.round() < attempt.completion.rounds(node.depth())) {
            addTranslated(attempt.completion.separate(node), false, rows);
        }
        return rows;
    }

    /** A row on a block's columns can be passed over at a fractional point, but not where it refuses a solution. */
    private void addTranslated(List<Cut> theirs, boolean isRefusal, List<Cut> rows) {
        for (Cut cut : theirs) {
            Row row = master.translated(cut.row());
            if (row != null) {
                rows.add(new Cut(row, cut.local()));
            } else if (isRefusal) {
                attempt.retreat(Retreat.ROW_ON_BLOCK);
            }
        }
    }
}
