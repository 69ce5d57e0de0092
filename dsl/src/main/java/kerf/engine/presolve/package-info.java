/** Makes a problem smaller and tighter before it is searched. */
package kerf.engine.presolve;
