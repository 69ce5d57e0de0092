/** Explains a result: conflicts, rays, broken demands, and the prices and ranges of the LP behind a solution. */
package kerf.internal.analysis;
