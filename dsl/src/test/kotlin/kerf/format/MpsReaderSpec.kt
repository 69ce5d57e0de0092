package kerf.format

import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.*

private const val HEAD = "NAME t\nROWS\n N cost\n L r\nCOLUMNS\n x cost 1 r 1\n"

class MpsReaderSpec : StringSpec({
    "the fixed format has spaces in names and needs no set names" {
        val model = parse(
            """
            NAME          MY PLAN
            ROWS
             N  COST
             G  ROW 1
            COLUMNS
                X 1       COST               2.0   ROW 1              1.0
            RHS
                          ROW 1            1.5D1
            BOUNDS
             UP           X 1                 20
            ENDATA
            """,
        )
        model.name shouldBe "MY PLAN"
        model.domains() shouldBe listOf(listOf("X 1", 0.0, 20.0, false))
        model.limits() shouldBe listOf(listOf("ROW 1", 15.0, INF, mapOf("X 1" to 1.0)))
    }

    "the fixed format has blank column names, comments after a dollar sign, and card numbers" {
        val cards = """
            NAME          BAKERY
            ROWS
             N  COST      $ in $, a day
             G  LOAVES    §the day's orders, which run on past the last of the fields
             L  §OVEN
            COLUMNS
                RYE       COST               3.0   LOAVES             1.0
                          §OVEN              1.0   $ 2 hours
                          $ a line of its own
                WHEAT     COST               2.0
                          LOAVES             1.0   §OVEN              3.0
            RHS
                DAY       LOAVES            40.0   $ LOAVES 9
                          §OVEN             70.0
            BOUNDS
             UP           RYE               90.0   $ at most
            ENDATA
        """.trimIndent().replace('§', '$')
        fun numbered(text: String) = text.lines().mapIndexed { n, line ->
            line.take(61).padEnd(72) +
                "BAKE%04d".format(n)
        }
        for (oven in listOf("\$OVEN", "OV EN")) {
            val plain = cards.replace("\$OVEN", oven)
            for (model in listOf(plain, numbered(plain).joinToString("\n")).map(::parse)) {
                model.name shouldBe "BAKERY"
                model.domains() shouldBe listOf(listOf("RYE", 0.0, 90.0, false), listOf("WHEAT", 0.0, INF, false))
                model.limits() shouldBe listOf(
                    listOf("LOAVES", 40.0, INF, mapOf("RYE" to 1.0, "WHEAT" to 1.0)),
                    listOf(oven, -INF, 70.0, mapOf("RYE" to 1.0, "WHEAT" to 3.0)),
                )
            }
        }
        refusalOf(cards.replace("RYE       COST", "          COST")) shouldContain "in:7:15: expected a column's name"
    }

    "an indicator row holds only where its binary has the value" {
        val head = "OBJSENSE MAX\n$HEAD b cost -3\nRHS\n r 2\nBOUNDS\n UP s x 9\n BV s b\nINDICATORS\n"
        parse("$head IF r b 0\nENDATA").solve().objective shouldBe 6.0
        parse("$head IF r b 1\nENDATA").solve().objective shouldBe 9.0
        refusalOf("$head IF r x 1\nENDATA") shouldContain "in:15:7: expected a binary variable"
        refusalOf("$head IF r b 2\nENDATA") shouldContain "expected 0 or 1"
        refusalOf("$head IF cost b 1\nENDATA") shouldContain "a row of type L, G or E"
        refusalOf("$head IF r b 1\n IF r b 0\nENDATA") shouldContain "Remove one of the two"
    }

    "the free format has tabs, blank lines, comments and data in the first column" {
        val model =
            parse("* c\nROWS\nN cost\n\tL\tr[1]\n N spare\nCOLUMNS\n\nx cost 1 r[1] 2 $ c\nRHS\nRHS r[1] 4\nENDATA")
        model.limits() shouldBe listOf(listOf("r[1]", -INF, 4.0, mapOf("x" to 2.0)))
    }

    "the sense has three spellings, and the objective's right side is its constant, negated" {
        for (sense in listOf("OBJSENSE\n    MAX\n", "OBJSENSE MAXIMIZE\n", "*SENSE:Maximize\n")) {
            parse("$sense${HEAD}RHS\n r 2 cost -5\nENDATA").solve().objective shouldBe 7.0
        }
    }

    "a range extends a row according to its type and its own sign" {
        val rows = "ROWS\n L a\n G b\n E c\n E d\nCOLUMNS\nRHS\n s a 5 b 5\n s c 5 d 5\n"
        parse("${rows}RANGES\n s a -2 b -2\n s c 2 d -2\nENDATA").limits().map { it.slice(1..2) } shouldBe
            listOf(listOf(3.0, 5.0), listOf(5.0, 7.0), listOf(5.0, 7.0), listOf(3.0, 5.0))
    }

    "bounds have the defaults of CPLEX" {
        fun columns(names: String) = names.map { " $it cost 1\n" }.joinToString("")
        val model = parse(
            "ROWS\n N cost\nCOLUMNS\n M 'MARKER' 'INTORG'\n${columns("ab")} M 'MARKER' 'INTEND'\n${columns("cdefgh")}" +
                "BOUNDS\n LO s b 2\n UP s c -1\n LO s d 0\n UP s d -1\n UP s e 9\n BV s e\n MI s f\n UP s f 1e30\n" +
                " LI s g -Inf\n UI s g 3\n FX s h 4\nENDATA",
        )
        model.domains() shouldBe listOf(
            listOf("a", 0.0, 1.0, true),
            listOf("b", 2.0, INF, true),
            listOf("c", -INF, -1.0, false),
            listOf("d", 0.0, -1.0, false),
            listOf("e", 0.0, 1.0, true),
            listOf("f", -INF, INF, false),
            listOf("g", -INF, 3.0, true),
            listOf("h", 4.0, 4.0, false),
        )
    }

    "semi-continuous bounds and special ordered sets hold" {
        val both = "OBJSENSE MAX\n$HEAD y cost 2 r 1\nRHS\n r 3\nBOUNDS\n"
        parse("$both LO s y 4\n SC s y 9\nENDATA").solve().objective shouldBe 3.0
        parse("$both UP s y 2\nSOS\n S1 SOS s 1\n s x 1\n y 2\nENDATA").solve().objective shouldBe 4.0
    }

    "what Kerf cannot solve is refused by name, even after the end" {
        refusalOf("${HEAD}QUADOBJ\n x x 1\nENDATA") shouldContain "in:7:1: expected a section of a linear model"
        refusalOf("${HEAD}ENDATA\nNAME t\nQMATRIX\n x x 1\nENDATA") shouldContain "quadratic"
    }

    "each fault is named at its place" {
        refusalOf(HEAD) shouldContain "expected ENDATA"
        refusalOf("${HEAD}RSH\nENDATA") shouldContain "in:7:1: expected an MPS section"
        refusalOf("$HEAD y q 1\nENDATA") shouldContain "in:7:4: expected a row named in ROWS"
        refusalOf("$HEAD y r 1,5\nENDATA") shouldContain "in:7:6: expected a finite number"
        refusalOf("$HEAD x r 2\nENDATA") shouldContain "Remove one of the two"
        refusalOf("$HEAD y r 2\n x cost 1\nENDATA") shouldContain "together"
        refusalOf("${HEAD}RHS\n a r 1\n b cost 1\nENDATA") shouldContain "only one set"
        refusalOf("${HEAD}BOUNDS\n UP s y 1\nENDATA") shouldContain "a column named in COLUMNS"
        refusalOf("${HEAD}BOUNDS\n UP s x\nENDATA") shouldContain "expected a number, found the end of the line"
    }
})
