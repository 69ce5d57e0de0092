package kerf.engine;

import java.util.List;
import kerf.engine.glpk.EngineException;
import kerf.engine.highs.HighsSearch;
import kerf.engine.highs.Unavailable;
import kerf.engine.ledger.Ending;
import kerf.engine.ledger.Finding;
import kerf.engine.ledger.Ledger;
import kerf.engine.ledger.Searcher;
import kerf.engine.plugins.Guesses;
import kerf.engine.plugins.Referee;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Tolerances;
import kerf.engine.search.Warm;
import org.jspecify.annotations.Nullable;

/** Chooses who searches and when, and joins what GLPK and HiGHS find. Whenever HiGHS fails, GLPK has the last word. */
final class Lineup implements Searcher {
    private final GlpkSide glpk;
    private final Settings settings;
    private final Referee referee;
    private final @Nullable Guesses heuristics;
    private @Nullable HighsSearch highs;
    private Choice prover = Choice.GLPK;

    /** {@code heuristics} are the model's own, if it has any. */
    Lineup(GlpkSide glpk, Settings settings, Referee referee, @Nullable Guesses heuristics) {
        this.glpk = glpk;
        this.settings = settings;
        this.referee = referee;
        this.heuristics = heuristics;
    }

    /** Whose finding the search returned. */
    Choice prover() {
        return prover;
    }

    Choice finderOf(double[] solution) {
        return highs != null && highs.hasFound(solution) ? Choice.HIGHS : Choice.GLPK;
    }

    @Override
    public Finding search(Problem problem, Ledger ledger) {
        if (settings.solver() == Choice.HIGHS) {
            return onHighs(problem, ledger);
        }
        boolean staysOnGlpk = settings.solver() == Choice.GLPK
                || settings.nodeLimit() < Long.MAX_VALUE
                || ledger.clock().isNested()
                || !problem.switches().isEmpty()
                || !referee.separators().isEmpty();
        if (staysOnGlpk) {
            return glpk.search(problem, ledger);
        }
        return settings.threads() > 1 ? sideBySide(problem, ledger) : inTurn(problem, ledger);
    }

    private Finding onHighs(Problem problem, Ledger ledger) {
        Finding finding;
        try {
            finding = runHighs(problem, ledger);
        } catch (Unavailable absent) {
            throw new EngineException(String.valueOf(absent.getMessage()), absent);
        }
        // A tree leaves no evidence. HiGHS's known mistakes are on small models, which GLPK settles within its slice.
        if (problem.hasIntegers() && (finding.ending() == Ending.PROVED || finding.ending() == Ending.GAP)) {
            glpk.searchUntil(glpk.slice()::isOver, problem, ledger);
        }
        return afterHighs(problem, ledger, Double.NEGATIVE_INFINITY);
    }

    private Finding inTurn(Problem problem, Ledger ledger) {
        Probation probation = new Probation(glpk.slice(), ledger);
        Finding first = glpk.searchUntil(probation, problem, ledger);
        if (first.ending().isVerdict() || ledger.clock().isStopped()) {
            return first;
        }
        try {
            runHighs(problem, ledger);
        } catch (Unavailable absent) {
            // GLPK carries on alone.
        }
        return probation.hasFailed() ? afterHighs(problem, ledger, first.bound()) : joined(first, ledger);
    }

    private Finding sideBySide(Problem problem, Ledger ledger) {
        Race race = new Race(problem, ledger, referee, glpk);
        Finding first;
        try {
            first = glpk.searchUntil(race, problem, ledger);
            if (first.ending() == Ending.NUMERICAL_TROUBLE) {
                race.start();
                race.await();
            }
        } finally {
            race.callOff();
            highs = race.await();
        }
        boolean wasOvertaken = race.isWon() && first.ending() == Ending.INTERRUPTED;
        return wasOvertaken ? afterHighs(problem, ledger, first.bound()) : joined(first, ledger);
    }

    private Finding runHighs(Problem problem, Ledger ledger) {
        boolean isAlone = settings.solver() == Choice.HIGHS;
        HighsSearch search = new HighsSearch(referee, ledger, isAlone ? heuristics : null, settings.nodeLimit());
        highs = search;
        // A basis that GLPK gave up on is no better than none, and would cost HiGHS its presolve.
        if (isAlone) {
            search.warmFrom(glpk.warm.basis(), glpk.warm.active());
        }
        Finding finding = search.search(problem, ledger);
        glpk.spend(search.nodes());
        if (isAlone) {
            glpk.warm = new Warm(search.basis(), search.activeRows(), List.of());
        }
        return finding;
    }

    /** HiGHS's verdict if it still stands, and otherwise what GLPK makes of the time that is left. */
    private Finding afterHighs(Problem problem, Ledger ledger, double glpksBound) {
        Ending ending =
                highs == null ? Ending.NUMERICAL_TROUBLE : highs.standing().ending();
        Finding last = ending.isVerdict()
                        || ending == Ending.NODE_LIMIT
                        || ledger.clock().isStopped()
                ? new Finding(
                        ending == Ending.NODE_LIMIT ? ending : ledger.clock().ending(), glpksBound, null)
                : glpk.search(problem, ledger);
        return joined(
                new Finding(last.ending(), Math.max(last.bound(), glpksBound), last.prices(), last.farkas()), ledger);
    }

    /** GLPK's finding, with whatever HiGHS adds to it. */
    private Finding joined(Finding own, Ledger ledger) {
        if (highs == null) {
            return own;
        }
        double value = ledger.incumbent().value();
        // HiGHS may have found a solution after GLPK's last look at the ledger.
        boolean isBeaten = own.bound() > value + Tolerances.INTEGRALITY * (1 + Math.abs(value));
        Finding other = highs.standing();
        // GLPK may prove HiGHS's optimum of an LP by a cutoff, which leaves it with no prices and no basis.
        if (own.ending().isVerdict() && !isBeaten && (own.prices() != null || other.prices() == null)) {
            return new Finding(own.ending(), Math.min(own.bound(), value), own.prices(), own.farkas());
        }
        double bound = isBeaten ? other.bound() : Math.max(other.bound(), Math.min(own.bound(), value));
        if (other.ending().isVerdict()) {
            prover = Choice.HIGHS;
            if (other.prices() != null) {
                glpk.warm = new Warm(highs.basis(), highs.activeRows(), List.of());
            }
            return new Finding(other.ending(), bound, other.prices(), other.farkas());
        } else if (ledger.incumbent().isWithinGap(bound)) {
            return new Finding(bound >= value ? Ending.PROVED : Ending.GAP, bound, null);
        }
        return new Finding(own.ending().isVerdict() ? Ending.NUMERICAL_TROUBLE : own.ending(), bound, null);
    }
}
