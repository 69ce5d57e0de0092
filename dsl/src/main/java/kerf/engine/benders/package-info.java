/**
 * Benders decomposition of a compact problem: a master problem, searched by branch and cut, whose generator solves the
 * blocks that are left when the master's columns are fixed.
 */
package kerf.engine.benders;
