@file:JvmName("Tables")

package kerf.data

import kerf.format.DecimalMark
import kerf.format.Text
import kerf.format.Tokens
import java.nio.charset.Charset
import java.nio.file.Path

/**
 * Reads a CSV or TSV file, gzipped or not, or the first sheet of an `.xlsx` workbook. The decimal mark and the charset
 * are detected unless they are given.
 */
@JvmOverloads
public fun readTable(file: Path, decimalMark: DecimalMark? = null, charset: Charset? = null): Table =
    Table.of(TableFiles.read(file, null, null, charset), decimalMark)

/** Reads the table at a path. */
@JvmOverloads
public fun readTable(file: String, decimalMark: DecimalMark? = null, charset: Charset? = null): Table =
    readTable(Path.of(file), decimalMark, charset)

/** Reads a [sheet] of an `.xlsx` workbook. The decimal mark matters only for numbers that are stored as text. */
@JvmOverloads
public fun readTable(file: Path, sheet: String, decimalMark: DecimalMark? = null): Table =
    Table.of(TableFiles.read(file, sheet, null, null), decimalMark)

/** Reads a [sheet] of the workbook at a path. */
@JvmOverloads
public fun readTable(file: String, sheet: String, decimalMark: DecimalMark? = null): Table =
    readTable(Path.of(file), sheet, decimalMark)

/** Reads a file whose cells stand between a [separator] that is not to be detected. */
@JvmOverloads
public fun readTable(file: Path, separator: Char, decimalMark: DecimalMark? = null, charset: Charset? = null): Table =
    Table.of(TableFiles.read(file, null, separator, charset), decimalMark)

/** Reads the file at a path, with a [separator]. */
@JvmOverloads
public fun readTable(file: String, separator: Char, decimalMark: DecimalMark? = null, charset: Charset? = null): Table =
    readTable(Path.of(file), separator, decimalMark, charset)

/** Reads a table from CSV or TSV text. */
@JvmOverloads
public fun parseTable(text: String, decimalMark: DecimalMark? = null): Table =
    Table.read(Text.of(text, "table"), decimalMark)

/** Reads a table from text, with a [separator]. */
@JvmOverloads
public fun parseTable(text: String, separator: Char, decimalMark: DecimalMark? = null): Table =
    Table.of(CsvGrid.of(Text.of(text, "table"), separator), decimalMark)

/** A cell's number, or [ifEmpty] if the cell is empty. Unlike the row's own method, it takes `ifEmpty = 0`. */
@JvmSynthetic
public fun TableRow.number(column: String, ifEmpty: Number): Double = number(column, ifEmpty.toDouble())

/**
 * A table of one's own rows, such as the results of a sweep. Each is a data class, a Java record, a map from the
 * columns' names to values, or a [TableRow].
 */
public fun Iterable<*>.toTable(): Table = Table(OwnRows.sheet(this), null, emptyList<List<*>>())

/**
 * A matrix, with a row for each value of one column and a column for each value of another. Where several rows fall
 * into one cell, numbers are added and other values are listed. Numbers, dates and enums are sorted, and text keeps
 * its order.
 *
 * @param values The column that fills the cells.
 */
public fun Table.pivot(rows: String, columns: String, values: String): Table = pivoted(rows, columns, values)

/**
 * Writes the table to a file whose name ends in `.xlsx`, `.csv` or `.tsv`.
 *
 * @param decimalMark With [DecimalMark.COMMA], semicolons separate the cells of CSV.
 * @throws kerf.format.OutputException if it cannot be written. The file is then as it was.
 */
@JvmOverloads
public fun Table.write(file: Path, decimalMark: DecimalMark = DecimalMark.POINT): Unit =
    TableFiles.write(this, file, decimalMark)

/** Writes the table to the file at a path. */
@JvmOverloads
public fun Table.write(file: String, decimalMark: DecimalMark = DecimalMark.POINT): Unit =
    write(Path.of(file), decimalMark)

/**
 * Writes tables as the named sheets of an `.xlsx` workbook.
 *
 * @throws kerf.format.OutputException if it cannot be written. The file is then as it was.
 */
public fun writeWorkbook(file: Path, sheets: Map<String, Table>): Unit = TableFiles.write(sheets, file)

/** Writes tables to a workbook, as in `writeWorkbook(file, "Roster" to roster, "Costs" to costs)`. */
public fun writeWorkbook(file: Path, vararg sheets: Pair<String, Table>) {
    val named = sheets.toMap()
    require(named.size == sheets.size) { "Two sheets have the same name: ${sheets.map { it.first }}. Rename one." }
    writeWorkbook(file, named)
}

/** Writes tables to the workbook at a path. */
public fun writeWorkbook(file: String, vararg sheets: Pair<String, Table>): Unit =
    writeWorkbook(Path.of(file), sheets = sheets)

/** Opens a file of numbers and words, gzipped or not. The decimal mark is detected unless it is given. */
@JvmOverloads
public fun readTokens(file: Path, decimalMark: DecimalMark? = null): Tokens = Tokens(Text.read(file), decimalMark)

/** Opens the file of numbers and words at a path. */
@JvmOverloads
public fun readTokens(file: String, decimalMark: DecimalMark? = null): Tokens = readTokens(Path.of(file), decimalMark)
