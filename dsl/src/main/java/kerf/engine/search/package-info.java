/**
 * Branch and cut on GLPK's simplex method: the root, the nodes and the branching. The tree is Kerf's own, so GLPK never
 * calls back, and its errors can always be caught.
 */
package kerf.engine.search;
