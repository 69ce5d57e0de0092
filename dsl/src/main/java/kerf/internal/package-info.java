/** What stands behind the language. Nothing here or below is part of Kerf's API. */
package kerf.internal;
