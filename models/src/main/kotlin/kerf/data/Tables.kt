@file:JvmName("Tables")

package kerf.data

import kerf.format.DecimalMark
import kerf.format.Text
import kerf.format.Tokens
import java.nio.charset.Charset
import java.nio.file.Path

/** Reads a CSV or TSV file, gzipped or not. The decimal mark and the charset are detected unless they are given. */
@JvmOverloads
public fun readTable(file: Path, decimalMark: DecimalMark? = null, charset: Charset? = null): Table =
    Table.read(Text.read(file, charset), decimalMark)

/** Reads the CSV or TSV file at a path. */
@JvmOverloads
public fun readTable(file: String, decimalMark: DecimalMark? = null, charset: Charset? = null): Table =
    readTable(Path.of(file), decimalMark, charset)

/** Reads a table from CSV or TSV text. */
@JvmOverloads
public fun parseTable(text: String, decimalMark: DecimalMark? = null): Table =
    Table.read(Text.of(text, "table"), decimalMark)

/** Opens a file of numbers and words, gzipped or not. The decimal mark is detected unless it is given. */
@JvmOverloads
public fun readTokens(file: Path, decimalMark: DecimalMark? = null): Tokens = Tokens(Text.read(file), decimalMark)

/** Opens the file of numbers and words at a path. */
@JvmOverloads
public fun readTokens(file: String, decimalMark: DecimalMark? = null): Tokens = readTokens(Path.of(file), decimalMark)
