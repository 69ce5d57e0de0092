package kerf.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import kerf.engine.glpk.Basis;
import kerf.engine.glpk.Lp;
import kerf.engine.glpk.Session;
import kerf.engine.glpk.Simplex;
import kerf.engine.ledger.CutPool;
import kerf.engine.ledger.Ledger;
import kerf.engine.ledger.Tally;
import kerf.engine.plugins.Node;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.propagation.Domain;
import org.jspecify.annotations.Nullable;

/** The LP of the node in hand: a domain's bounds, the problem's rows, and further rows that come and go. */
final class NodeLp implements Node.Bounds {
    /** Where a further row comes from, which says where it holds and what becomes of it once it lies slack. */
    enum Origin {
        /** The pool has it. */
        POOL,
        /** A general cut. */
        CUT,
        /** It holds only below the node that added it. */
        LOCAL
    }

    /** A further row. */
    static final class Extra {
        final Row row;
        final Origin origin;
        final CutPool.@Nullable Entry entry;
        private final double excess;
        private int place = -1;
        private int idle;
        private boolean isWanted;
        private boolean isPermanent;

        Extra(Row row, Origin origin, CutPool.@Nullable Entry entry, double excess) {
            this.row = row;
            this.origin = origin;
            this.entry = entry;
            this.excess = excess;
        }
    }

    /** A basis, with two bits for each column and row, and the further rows that are tight in it. */
    record Saved(byte[] packed, Extra[] tight) {}

    final Lp lp;
    final Simplex simplex;
    final Domain domain;
    private final Problem problem;
    private final Tally tally;
    private final int ownRows;
    private final List<Extra> extras = new ArrayList<>();
    private final IdentityHashMap<CutPool.Entry, Extra> pooled = new IdentityHashMap<>();
    /** The columns whose bounds the LP takes from the domain. Those of real columns would only repeat its rows. */
    private final boolean[] follows;

    private int counted;

    NodeLp(Session session, Problem problem, Domain domain, Ledger ledger) {
        this.problem = problem;
        this.domain = domain;
        this.tally = ledger.tally();
        this.lp = new Lp(session, problem);
        this.simplex = new Simplex(lp, ledger.clock());
        this.ownRows = lp.rows();
        this.follows = problem.integer().clone();
    }

    @Override
    public double lower(int column) {
        return follows[column] ? domain.lower(column) : problem.lower()[column];
    }

    @Override
    public double upper(int column) {
        return follows[column] ? domain.upper(column) : problem.upper()[column];
    }

    boolean follows(int column) {
        return follows[column];
    }

    /** From now on, the LP takes a real column's bounds from the domain too. */
    void follow(int column) {
        follows[column] = true;
    }

    void loadBounds() {
        for (int j = 0; j < follows.length; j++) {
            if (follows[j] && (lp.lower(j) != domain.lower(j) || lp.upper(j) != domain.upper(j))) {
                lp.setBounds(j, domain.lower(j), domain.upper(j));
            }
        }
    }

    Simplex.Result solve(double cutoff) {
        loadBounds();
        return counted(simplex.resolve(cutoff));
    }

    /** Enters the latest iterations in the ledger, and passes a result on. */
    Simplex.Result counted(Simplex.Result result) {
        count();
        return result;
    }

    void count() {
        tally.countIterations(lp.iterations() - counted);
        counted = lp.iterations();
    }

    boolean contains(CutPool.Entry entry) {
        Extra extra = pooled.get(entry);
        return extra != null && extra.place >= 0;
    }

    void add(Row row, Origin origin, CutPool.@Nullable Entry entry, double excess) {
        Extra known = entry == null ? null : pooled.get(entry);
        Extra extra = known == null ? new Extra(row, origin, entry, excess) : known;
        if (entry != null) {
            pooled.put(entry, extra);
        }
        insert(extra);
    }

    private void insert(Extra extra) {
        if (extra.place < 0) {
            extra.place = extras.size();
            extra.idle = 0;
            extras.add(extra);
            lp.addRow(extra.row, extra.excess);
        }
    }

    /** Counts one more solve for each further row that is slack. */
    void age() {
        for (Extra extra : extras) {
            extra.idle = !extra.isPermanent && lp.isSlack(ownRows + extra.place) ? extra.idle + 1 : 0;
        }
    }

    /** Deletes the rows that have been slack for so many solves, if there are at least {@code fewest}. */
    void dropIdle(int patience, int fewest) {
        int count = 0;
        for (Extra extra : extras) {
            extra.isWanted = extra.idle < patience || !lp.isSlack(ownRows + extra.place);
            count += extra.isWanted ? 0 : 1;
        }
        if (count >= fewest) {
            dropUnwanted();
        }
    }

    /** Keeps the generators' present rows for the whole tree. */
    void settleRoot() {
        for (Extra extra : extras) {
            extra.isPermanent = extra.origin != Origin.CUT;
        }
    }

    private void dropUnwanted() {
        int[] dropped = new int[extras.size()];
        int count = 0;
        for (int k = 0; k < dropped.length; k++) {
            Extra extra = extras.get(k);
            extra.place = extra.isWanted ? k - count : -1;
            if (extra.isWanted) {
                extras.set(k - count, extra);
            } else {
                dropped[count++] = ownRows + k;
            }
        }
        extras.subList(extras.size() - count, extras.size()).clear();
        lp.deleteRows(dropped, count);
    }

    List<Extra> extras() {
        return extras;
    }

    Saved save() {
        Basis basis = lp.basis();
        List<Extra> tight = new ArrayList<>();
        byte[] packed = new byte[(follows.length + ownRows + extras.size()) / 4 + 1];
        int next = 0;
        for (byte status : basis.columns()) {
            pack(packed, next++, status);
        }
        for (byte status : basis.ownRows()) {
            pack(packed, next++, status);
        }
        for (Extra extra : extras) {
            if (basis.addedRows()[extra.place] != Basis.BASIC) {
                tight.add(extra);
                pack(packed, next++, basis.addedRows()[extra.place]);
            }
        }
        return new Saved(packed, tight.toArray(new Extra[0]));
    }

    /** GLPK tells free and fixed from the lower bound by itself. */
    private static void pack(byte[] packed, int place, byte status) {
        packed[place / 4] |= (byte) ((status > Basis.AT_UPPER ? Basis.AT_LOWER : status) << (2 * (place % 4)));
    }

    private static byte unpack(byte[] packed, int place) {
        return (byte) ((packed[place / 4] >> (2 * (place % 4))) & 3);
    }

    /** Returns to a basis. Rows that hold everywhere stay, and local ones go unless they are tight in it. */
    void restore(@Nullable Saved saved) {
        loadBounds();
        for (Extra extra : extras) {
            extra.isWanted = extra.origin != Origin.LOCAL || extra.isPermanent;
        }
        if (saved == null) {
            dropUnwanted();
            return;
        }
        for (Extra extra : saved.tight()) {
            extra.isWanted = true;
        }
        dropUnwanted();
        for (Extra extra : saved.tight()) {
            insert(extra);
        }
        Basis basis = new Basis(new byte[follows.length], new byte[ownRows], new byte[extras.size()]);
        int next = 0;
        for (int j = 0; j < follows.length; j++) {
            basis.columns()[j] = unpack(saved.packed(), next++);
        }
        for (int i = 0; i < ownRows; i++) {
            basis.ownRows()[i] = unpack(saved.packed(), next++);
        }
        Arrays.fill(basis.addedRows(), Basis.BASIC);
        for (Extra extra : saved.tight()) {
            basis.addedRows()[extra.place] = unpack(saved.packed(), next++);
        }
        lp.setBasis(basis);
    }

    void delete() {
        count();
        lp.delete();
    }
}
