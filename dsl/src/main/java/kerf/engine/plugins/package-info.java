/** What a model adds to a search, such as generators and starts, and the referee that every point must pass. */
package kerf.engine.plugins;
