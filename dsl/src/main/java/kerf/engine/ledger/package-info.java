/** What all searchers share: the clock, the incumbent, the bound, the pool and the counts. Two threads may use it. */
package kerf.engine.ledger;
