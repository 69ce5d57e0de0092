package kerf.engine.cuts;

import java.util.List;
import kerf.engine.ledger.Part;
import kerf.engine.problem.Row;

/** The separator of one family of general cuts. {@link Cuts} lists them all. */
public interface CutFinder extends Part {
    /** Rows that every solution satisfies, and that the vertex may break. */
    List<Row> find(Vertex vertex);
}
