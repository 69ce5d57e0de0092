/**
 * Solves a problem given as primitive arrays. The engine knows no type of the language. Its classes are public only so
 * that the language can reach them: they are not part of Kerf's API and may change in any release.
 */
package kerf.engine;
