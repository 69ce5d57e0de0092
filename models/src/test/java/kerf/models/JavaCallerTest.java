package kerf.models;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import kerf.Cancellation;
import kerf.FileModel;
import kerf.Kerf;
import kerf.Solution;
import kerf.SolveOptions;
import kerf.Status;
import kerf.Stop;
import kerf.format.Text;
import kerf.models.matching.Matching;
import kerf.models.matching.MatchingInstance;
import kerf.models.matching.MatchingMethod;
import kerf.models.matching.Matchings;
import kerf.models.tsp.Metric;
import kerf.models.tsp.Tour;
import kerf.models.tsp.Tours;
import kerf.models.tsp.TspInstance;
import kerf.models.warehouse.WarehouseInstance;
import kerf.models.warehouse.WarehousePlan;
import kerf.models.warehouse.Warehouses;
import org.junit.jupiter.api.Test;

/** Kerf as a Java program sees it. */
class JavaCallerTest {
    @Test
    void matchesTheLighterSidesOfASquare() {
        MatchingInstance square =
                new MatchingInstance(4, new int[] {0, 1, 2, 3}, new int[] {1, 2, 3, 0}, new long[] {5, 1, 4, 2});
        SolveOptions options = new SolveOptions().withTimeLimit(Duration.ofMinutes(1));
        Result<Matching> result = Matchings.solve(square, MatchingMethod.AUTO, options);

        assertEquals(Status.OPTIMAL, result.status());
        Matching matching = Objects.requireNonNull(result.answer());
        assertArrayEquals(new int[] {1, 3}, matching.edges());
        assertEquals(3, matching.weight());
    }

    @Test
    void splitsACustomerBetweenTheTwoCheapWarehouses() {
        double[][] useCost = {{8}, {16}, {4}};
        WarehouseInstance instance =
                new WarehouseInstance(new double[] {6, 6, 8}, new double[] {10, 10, 100}, new double[] {8}, useCost);
        WarehousePlan plan = Objects.requireNonNull(Warehouses.solve(instance).answer());

        assertArrayEquals(new int[] {0, 1}, plan.open());
        assertEquals(0.75, plan.share()[0][0], 1e-9);
        assertEquals(30, plan.cost(), 1e-9);
    }

    @Test
    void goesRoundARectangle() {
        TspInstance corners =
                TspInstance.ofPoints("corners", Metric.EUC_2D, new double[] {0, 4, 4, 0}, new double[] {0, 3, 0, 3});
        Tour tour = Objects.requireNonNull(Tours.solve(corners).answer());

        assertArrayEquals(new int[] {0, 2, 1, 3}, tour.cities());
        assertEquals(14, tour.length());
    }

    @Test
    void hasNoAnswerForAnInfeasibleInput() {
        Result<Matching> result = Matchings.solve(new MatchingInstance(2, new int[0], new int[0], new long[0]));

        assertEquals(Status.INFEASIBLE, result.status());
        assertNull(result.answer());
    }

    @Test
    void analysesChangesAndCancelsAModelFromAFile() {
        FileModel plan = Kerf.readModel(Text.of("Maximize\n 3 x + 2 y\nSubject To\n cap: x + y <= 4\nEnd\n", "plan"));
        Solution solution = plan.solve();
        assertEquals(4, solution.get(plan.variable("x")));
        assertEquals(3, Kerf.dual(solution, plan.constraint("cap")));

        plan.variable("y").setMin(5);
        assertEquals(
                List.of(plan.constraint("cap")), Kerf.conflict(plan.solve()).getConstraints());

        Cancellation cancellation = new Cancellation();
        cancellation.cancel();
        assertEquals(
                Stop.INTERRUPTED,
                plan.solve(new SolveOptions().withCancellation(cancellation)).getStop());
    }
}
