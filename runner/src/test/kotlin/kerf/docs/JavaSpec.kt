package kerf.docs

import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.runner.Ran
import kerf.runner.finish
import kerf.runner.put

/** Every short form that the page promises, and the full forms of 0.1.0 with their nulls. */
private const val FORMS = """
    import static kerf.Kerf.*;
    import java.util.List;
    import kerf.*;

    public class Forms {
        public static void main(String[] args) {
            Model m = new Model();
            List<Integer> k = List.of(1, 2);
            Variable x = continuous(m, "x"), y = integer(m, 0, 9), open = binary(m);
            var ship = continuous(m, k, k, "ship");
            List<VariableFamily<?>> families = List.of(
                continuous(m, k), continuous(m, k, i -> 2 * i), integer(m, k, 0, 9), integer(m, k, k, k, k, "four"),
                continuous(m, k, "c"), integer(m, k, k), continuous(m, k, k, k), binary(m, k, k, k, k, "b"),
                binary(m, k, null), binary(m, k, k, null), binary(m, k, k, k, null), continuous(m, k, 0, 1, null));
            binary(m, null);
            constraint(m, le(minus(plus(times(3, x), y), 1), 8));
            constraint(m, ge(x, 1), null).setRange(1, 4);
            constraint(m, implies(not(open), eq(y, 0)));
            constraint(m, semiContinuous(y, 2));
            constraints(m, k, null, i -> le(sum(slices(ship, kotlin.Pair::getFirst).get(i)), i));
            constraints(m, k, k, (i, j) -> i.equals(j) ? null : eq(get(ship, i, j), 0));
            lazyConstraints(m, point -> List.of(le(y, 5)));
            lazyConstraints(m, true, "more", point -> List.of(le(y, 4)));
            cuts(m, "none", point -> List.of());
            heuristic(m, point -> null);
            Solution best = solveInOrder(m, maximizing(plus(y, sum(ship))), minimizing(x));
            System.out.println(best.get(y) + " " + best.get(sum(ship)) + " " + x + " " + getGenerators(m));
            System.out.println(families.stream().map(Family::getSize).toList());
        }
    }
"""

class JavaSpec : StringSpec({
    fun launch(source: String): Ran {
        val java = "${System.getProperty("java.home")}/bin/java"
        val flags = listOf("-XX:TieredStopAtLevel=1", "--enable-native-access=ALL-UNNAMED")
        val program = listOf("-cp", System.getProperty("java.class.path"), tempdir().put("Main.java", source))
        return ProcessBuilder(listOf(java) + flags + program).start().finish() exits 0
    }

    val (program, excerpt) = Page(root.resolve("docs/java.md")).snippets.filter { it.language == "java" }

    "the program of the Java page compiles, runs and prints what the page says" {
        launch(program.code).out shouldBe program.output
    }

    "the page's call of a built-in model is that of its test" {
        val test = root.resolve("models/src/test/java/kerf/models/JavaCallerTest.java").readText()
        test.filterNot(Char::isWhitespace) shouldContain excerpt.code.filterNot(Char::isWhitespace)
    }

    "Java can leave out the defaults, and still spell them out" {
        launch(FORMS).out shouldBe "4.0 3.0 x [_g1, more, none]\n[2, 2, 2, 16, 2, 4, 8, 16, 2, 4, 8, 2]\n"
    }
})
