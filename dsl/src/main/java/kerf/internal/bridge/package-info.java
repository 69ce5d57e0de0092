/** Hands a model to the engine: its arrays, its generators and heuristics, and what the last solve learnt. */
package kerf.internal.bridge;
