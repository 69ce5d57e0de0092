/** What passes between Kerf and the process that runs HiGHS. Both sides have these classes, so they need only the JDK. */
package kerf.engine.highs.wire;
