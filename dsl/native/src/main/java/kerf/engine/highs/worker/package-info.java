/** The process that runs HiGHS, and the only code that calls it. The build packs it with JNA into a jar of its own. */
package kerf.engine.highs.worker;
