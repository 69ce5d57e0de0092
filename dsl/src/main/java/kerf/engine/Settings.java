package kerf.engine;

import kerf.engine.benders.Request;
import kerf.engine.search.Strategy;

/**
 * When a search may stop, and how it goes.
 *
 * @param gap the relative gap that is good enough
 * @param nodeLimit the most nodes to solve; the root is the first
 * @param relaxed whether integrality is ignored
 * @param threads the most cores to keep busy
 * @param benders whether the search on GLPK decomposes the problem
 */
public record Settings(
        double gap, long nodeLimit, boolean relaxed, Strategy strategy, Choice solver, int threads, Request benders) {
    /** For an exact solve of a restriction, within this solve's share of the cores. */
    Settings aside(long nodes) {
        return new Settings(0, nodes, relaxed, strategy, Choice.GLPK, 1, benders.aside());
    }

    /** For the solves that a master problem starts. */
    Settings undecomposed() {
        return new Settings(gap, nodeLimit, relaxed, strategy, solver, threads, Request.OFF);
    }
}
