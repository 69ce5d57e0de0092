package kerf.engine.cuts;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.problem.Row;
import kerf.engine.propagation.VariableBounds;

/** Cuts such as {@code x <= 10 y}, where it takes several rows, or one long one, to see that {@code y = 0} means {@code x = 0}. */
final class ImpliedBoundCuts implements CutFinder {
    private final VariableBounds bounds;

    ImpliedBoundCuts(VariableBounds bounds) {
        this.bounds = bounds;
    }

    @Override
    public String name() {
        return "implied bounds";
    }

    @Override
    public List<Row> find(Vertex vertex) {
        List<Row> cuts = new ArrayList<>();
        double[] x = vertex.x();
        for (int j = 0; j < x.length; j++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                VariableBounds.Bound bound = bounds.tightest(j, sign > 0, x);
                if (bound != null && sign * (x[j] - bound.at(x)) > 1e-4) {
                    double[] values = {sign, -sign * bound.slope()};
                    cuts.add(new Row(
                            new int[] {j, bound.binary()}, values, Double.NEGATIVE_INFINITY, sign * bound.constant()));
                }
            }
        }
        return cuts;
    }
}
