package kerf.internal.files

import kerf.FileModel
import kerf.Model
import kerf.Solution
import kerf.format.Text
import kerf.format.lp.LpReader
import kerf.format.lp.LpWriter
import kerf.format.mps.MpsReader
import kerf.format.mps.MpsWriter
import kerf.format.programme.Portable

/** Carries models to and from the readers and writers, which know nothing of the language. */
internal enum class ModelFormat {
    LP,
    MPS,
    ;

    fun read(text: Text): FileModel {
        val programme = if (this == LP) LpReader.read(text) else MpsReader.read(text)
        Portable.restore(programme)
        return modelOf(programme, text)
    }

    fun write(model: Model, lazyRowsOf: Solution?): String {
        val programme = programmeOf(model, lazyRowsOf)
        return if (this == LP) LpWriter.write(programme) else MpsWriter.write(programme)
    }

    companion object {
        fun named(file: String): ModelFormat? =
            entries.firstOrNull { file.lowercase().removeSuffix(".gz").endsWith(".${it.name.lowercase()}") }

        fun detect(text: Text): ModelFormat {
            val word = MpsReader.firstWord(text)
            return when {
                MpsReader.recognises(text) -> MPS
                word.run { startsWith("\\") || startsWith("MIN") || startsWith("MAX") } -> LP
                else -> named(text.name()) ?: LP
            }
        }
    }
}
