/** Holds what a model has declared, as primitive arrays with keys and names, and refuses what has no meaning. */
package kerf.internal.tables;
