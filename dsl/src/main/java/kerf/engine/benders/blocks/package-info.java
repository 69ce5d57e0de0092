/** Solves the blocks at a point of the master, and turns their multipliers into cuts. */
package kerf.engine.benders.blocks;
