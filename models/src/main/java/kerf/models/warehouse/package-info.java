/** Capacitated warehouse location: its data, readers, formulations and heuristics. */
package kerf.models.warehouse;
