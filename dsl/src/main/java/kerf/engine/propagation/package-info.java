/** What bounds and rows imply without an LP. Presolve, cuts, heuristics and the tree all draw on it. */
package kerf.engine.propagation;
