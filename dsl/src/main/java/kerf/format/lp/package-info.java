/** Reads and writes the CPLEX LP format. Not part of the public API. */
package kerf.format.lp;
