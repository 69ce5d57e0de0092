/** The travelling salesman: its data, readers, formulation and heuristics. */
package kerf.models.tsp;
