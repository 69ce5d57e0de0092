@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.format.OutputFile
import kerf.format.Text
import kerf.format.mps.MpsWriter
import kerf.internal.files.ModelFormat
import kerf.internal.refuse
import kerf.internal.warn
import java.nio.file.Path

/** A model that was read from a file. It takes more variables, constraints and generators like any other. */
public class FileModel internal constructor(name: String) : Model(name) {
    private val variablesByName by lazy { variables.associateBy { it.name } }
    private val constraintsByName by lazy { constraints.associateBy { it.name } }

    /** The variable that the file calls [name]. */
    public fun variable(name: String): Variable = find("variable", name, variablesByName)

    /** The constraint that the file calls [name]. Unnamed ones are `c1`, `c2` and so on, by position. */
    public fun constraint(name: String): Constraint = find("constraint", name, constraintsByName)

    private fun <T> find(kind: String, wanted: String, known: Map<String, T>): T = known[wanted] ?: run {
        val alike = known.keys.sortedByDescending { it.commonPrefixWith(wanted, ignoreCase = true).length }
        val hint = if (alike.isEmpty()) "It has none." else "It has ${alike.joinToString(limit = NAMES_SHOWN)}."
        refuse("Model '$name' has no $kind ${Text.quote(wanted)} from its file. $hint")
    }
}

private const val NAMES_SHOWN = 5

/**
 * Reads a model in the CPLEX LP format, or in fixed or free MPS. The content shows which.
 *
 * @throws kerf.format.InputException if it cannot be read, with the line and the column.
 */
public fun readModel(text: Text): FileModel = ModelFormat.detect(text).read(text)

/** Reads an LP or MPS file, gzipped or not. */
public fun readModel(file: Path): FileModel = readModel(Text.read(file))

/** Reads the LP or MPS file at a path. */
public fun readModel(file: String): FileModel = readModel(Path.of(file))

/** The model in the CPLEX LP format, with the rows that its generators gave in the solve [lazyRowsOf], if any. */
@JvmOverloads
public fun Model.toLp(lazyRowsOf: Solution? = null): String = ModelFormat.LP.write(this, lazyRowsOf)

/** The model in free MPS, with the rows that its generators gave in the solve [lazyRowsOf], if any. */
@JvmOverloads
public fun Model.toMps(lazyRowsOf: Solution? = null): String = ModelFormat.MPS.write(this, lazyRowsOf)

/**
 * Writes [toLp] or [toMps] to a file whose name ends in `.lp` or `.mps`, perhaps followed by `.gz`. A maximisation
 * in MPS brings a warning, since not every solver notices it.
 *
 * @throws kerf.format.OutputException if it cannot be written. The file is then as it was.
 */
@JvmOverloads
public fun Model.export(file: Path, lazyRowsOf: Solution? = null) {
    val format = ModelFormat.named(file.toString())
        ?: refuse("The name $file does not show a format. End it in .lp, .mps, .lp.gz or .mps.gz.")
    OutputFile(file).write(format.write(this, lazyRowsOf))
    if (format == ModelFormat.MPS && sense == Sense.MAXIMIZE) warn(MpsWriter.maximisingWarning(file))
}

/** Writes the model to the file at a path. */
@JvmOverloads
public fun Model.export(file: String, lazyRowsOf: Solution? = null): Unit = export(Path.of(file), lazyRowsOf)
