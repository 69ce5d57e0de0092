/** Graphs over the user's own vertices and edges, and the cuts that generators separate on them. */
package kerf.graph;
