/**
 * The entry point of a solve: it chooses who searches, and joins what they find. The engine knows no type of the
 * language. Its classes are public only so that Kerf's packages can reach them, and may change in any release.
 */
package kerf.engine;
