package kerf.engine;

import java.util.List;
import kerf.engine.benders.Split;
import kerf.engine.ledger.Effort;
import kerf.engine.ledger.Ending;
import kerf.engine.ledger.Snapshot;
import kerf.engine.problem.Prices;
import kerf.engine.problem.Refusal;
import kerf.engine.search.Warm;
import org.jspecify.annotations.Nullable;

/**
 * What a search found, in the user's terms.
 *
 * @param values the best verified solution
 * @param last the objective, the bound and the counts at the end
 * @param prices duals and reduced costs, when an LP was solved to optimality
 * @param farkas a multiplier for each row, when GLPK proved an LP infeasible by those rows alone
 * @param culprit the column that needs a bound, for {@link Ending#NEEDS_BOUND}
 * @param split how the problem was decomposed, if it was or if that was asked for
 */
public record Outcome(
        Ending ending,
        double @Nullable [] values,
        Snapshot last,
        @Nullable Prices prices,
        double @Nullable [] farkas,
        Warm warm,
        Effort effort,
        List<Refusal.Of> refusals,
        int culprit,
        Credit credit,
        @Nullable Split split) {}
