package kerf.engine;

import kerf.engine.glpk.Strategy;

/**
 * When a search may stop, and how it goes.
 *
 * @param gap the relative gap that is good enough
 * @param nodeLimit the most nodes to solve; the root is the first
 * @param relaxed whether integrality is ignored
 */
public record Settings(double gap, long nodeLimit, boolean relaxed, Strategy strategy) {}
