/** What the built-in models share: their results, their deadline, and the registry of the command line. */
package kerf.models;
