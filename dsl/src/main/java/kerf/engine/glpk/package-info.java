/** The only package that talks to GLPK. Like the rest of the engine, it is not part of Kerf's API. */
package kerf.engine.glpk;
