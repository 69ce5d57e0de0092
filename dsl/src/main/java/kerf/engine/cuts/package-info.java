/** General cuts: rows that every whole point satisfies and an LP's optimum does not. One file finds each family. */
package kerf.engine.cuts;
