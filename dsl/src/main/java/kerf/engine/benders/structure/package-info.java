/** Finds a problem's master columns and the blocks that they leave, in time linear in its size. */
package kerf.engine.benders.structure;
