/** Looks for solutions beside the tree: one file for each heuristic, and one that schedules them by what they gain. */
package kerf.engine.heuristics;
