/** Minimum-weight perfect matching: its data, readers and formulation. */
package kerf.models.matching;
