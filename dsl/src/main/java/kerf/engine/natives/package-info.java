/** Unpacks the native libraries that the artifact {@code kerf-native} carries. It knows nothing of what they do. */
package kerf.engine.natives;
