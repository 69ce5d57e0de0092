package kerf.format

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlin.random.Random

private fun tokens(text: String, mark: DecimalMark? = null) = Tokens(Text.of(text, "in"), mark)

private fun Tokens.numbers(): List<Double> = buildList { while (hasNext()) add(nextDouble("a number")) }

private fun refusal(text: String) = shouldThrow<InputException> { tokens(text).numbers() }

class TokensSpec : StringSpec({
    "numbers are the very doubles that the JDK parses" {
        val random = Random(1)
        fun digits(most: Int) = List(random.nextInt(1, most)) { random.nextInt(10) }.joinToString("")
        repeat(50_000) {
            val text = listOf("", "-", "+").random(random) + digits(12) + "." + digits(12) +
                listOf("", "", "e${random.nextInt(-30, 30)}", "E${random.nextInt(-330, 290)}").random(random)
            DecimalMark.POINT.parse(text) shouldBe text.toDouble() + 0.0
        }
        DecimalMark.POINT.parse("9007199254740993") shouldBe 9007199254740992.0
    }

    "numbers may be spelled in many ways" {
        tokens("7500. .5 +3 1E+03 1d2 −2 -0").numbers() shouldBe listOf(7500.0, 0.5, 3.0, 1e3, 100.0, -2.0, 0.0)
    }

    "what is not a finite number is refused at its place" {
        for (bad in listOf("NaN", "Infinity", "1e999", "0x10", "1f", "1e", ".", "-", "1.2.3", "50%", "1_000", "1-2")) {
            refusal("1\n2 $bad 3").message shouldContain "in:2:3: expected a number, found \"$bad\"."
        }
    }

    "the role of commas is found from the whole file" {
        val forms = listOf(
            "1.5,2\n1234.5,3", "1.5, 2\n1234.5, 3", "1,5 2\n1234,5 3", "1,5;2;;\n;;;\n1234,5;3;;", "1,5\t2\n1.234,5\t3",
            "1.5 2\n1,234.5 3", "\"1,5\",\"2\",\"\"\n\"1234,5\",3,", "1,5;2\n1\u00a0234,5;3", "1.5\u00a02 1234.5 3",
            "# a, b; 1,5\n1.5 2 // 7,5\n% 1,2,3\n1234.5 3#x",
        )
        for (form in forms) withClue(form) { tokens(form).numbers() shouldBe listOf(1.5, 2.0, 1234.5, 3.0) }
    }

    "a number that could mean two things is refused unless the mark is named" {
        refusal("1,234 5").fix shouldContain "thousands"
        refusal("1.234;5").fix shouldContain "thousands"
        refusal("1,5\n2,5").fix shouldContain "one number or two"
        refusal("1.5 2,5").fix shouldContain "one decimal mark"
        tokens("1,234 5", DecimalMark.COMMA).numbers() shouldBe listOf(1.234, 5.0)
        tokens("1,234 5", DecimalMark.POINT).numbers() shouldBe listOf(1234.0, 5.0)
        tokens("1,5\n2,5", DecimalMark.COMMA).numbers() shouldBe listOf(1.5, 2.5)
        tokens("1,5\n2,5", DecimalMark.POINT).numbers() shouldBe listOf(1.0, 5.0, 2.0, 5.0)
    }

    "a comma where a whole number is due separates" {
        val tokens = tokens("1,2\n3,4")
        tokens.nextInt("a count") shouldBe 1
        tokens.numbers() shouldBe listOf(2.0, 3.0, 4.0)
    }

    "an empty cell between values is a missing value" {
        refusal("1,2,3\n4,,6").message shouldContain "in:2:3: expected a number, found an empty cell"
    }

    "whole numbers may have zeros after the point, and nothing else" {
        tokens("3.0").nextInt("n") shouldBe 3
        tokens("3.000000000000000000e+02").nextInt("n") shouldBe 300
        for (bad in listOf("3.5", "3.00000000000000000001", "1e18", "3000000000")) {
            shouldThrow<InputException> { tokens(bad).nextInt("n") }.found shouldBe "\"$bad\""
        }
    }

    "a title may hold numbers, commas and a date" {
        for (title in listOf("Plan 7, v1.2", "2024 plan", "3 sites, 4 towns\n-----", "2024-05-01 12:00", "sep=;")) {
            withClue(title) { tokens("$title\n3 4,5").skipTitle().numbers() shouldBe listOf(3.0, 4.5) }
        }
    }

    "errors say when a line with a number was taken for a title" {
        shouldThrow<InputException> { tokens("3 x\n1").skipTitle().expectEnd("all") }.fix shouldContain "Line 1"
    }

    "lines, looking ahead and the end" {
        val tokens = tokens("NAME : a, b # c \n\n1 2\n3\n")
        tokens.nextLine("a line") shouldBe "NAME : a, b # c"
        tokens.remainingPerLine().toList() shouldBe listOf(2, 1)
        tokens.copy().numbers() shouldBe listOf(1.0, 2.0, 3.0)
        tokens.next("a word") shouldBe "1"
        tokens.atLineStart() shouldBe false
        tokens.numbers() shouldBe listOf(2.0, 3.0)
        shouldThrow<InputException> { tokens.next("a word") }.message shouldBe
            "in:4:2: expected a word, found the end of the input."
    }
})
