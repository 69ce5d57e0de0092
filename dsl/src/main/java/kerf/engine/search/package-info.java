/** Branch and cut on GLPK: the root, the nodes and the branching. */
package kerf.engine.search;
