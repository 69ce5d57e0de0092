package kerf.runner.scripts

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.format.Text
import kerf.lint.Hints
import kerf.runner.root

private fun errorsOf(code: String) = shouldThrow<ScriptException> {
    Script.compile(Text.of(code, "plan"))
}.message.orEmpty()

class HintsSpec : StringSpec({
    "each common compile error gets its hint, and others get none" {
        val code = root.resolve("runner/src/test/resources/hints.kts.txt").readText()
        val order = Program(Text.of(code, "hints")).order()
        val errors = shouldThrow<CompileFailure> { CompilerProcess.compile(order) }.errors.groupBy { it.line }
        for ((index, case) in code.lines().withIndex().drop(1)) {
            val hints = errors[index + 1].orEmpty().mapNotNull {
                Hints.of(it.text, code, it.line, it.column)
            }.distinct()
            withClue(case) {
                if (" // " in case) hints.single() shouldContain case.substringAfter(" // ") else hints.shouldBeEmpty()
            }
        }
    }

    "a hint comes before the compiler's own text" {
        errorsOf("val y = Model().binary()\ny.max = 5").lines() shouldBe listOf(
            "plan:2: hint: max is a Double, and Kotlin turns no whole number into one. Write 5.0.",
            "plan:2:7: Assignment type mismatch: actual type is 'Int', but 'Double' was expected.",
            "    y.max = 5",
            "          ^",
        )
    }
})
