package kerf.engine.heuristics;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.ledger.Part;
import kerf.engine.ledger.Work;

/**
 * Decides which heuristic runs, and for how long. Together they get a share of the search's work, which shrinks while they
 * find nothing. Within it, each gets work in proportion to how it has done lately.
 */
public final class Schedule {
    /** How a heuristic is run and accounted for. It returns the share of the gap that was closed: zero for nothing. */
    public interface Stage {
        /** Runs a heuristic on the scene, and puts the scene back as it was. */
        double present(Heuristic heuristic, long workLimit);
    }

    private static final class Arm {
        final Heuristic heuristic;
        /** Its work at one call, in root LPs. */
        final double length;

        double merit = 1;
        /** Its work so far, each part divided by the merit that it then had. The least runs next. */
        double debt;

        Arm(Heuristic heuristic, double length) {
            this.heuristic = heuristic;
            this.length = length;
        }
    }

    private static final double MOST_SHARE = 1.0;
    private static final double LEAST_SHARE = 0.08;
    /** What a call of full length that finds nothing takes off the share. */
    private static final double DECAY = 0.2;

    private static final long LEAST_UNIT = 4_000_000;
    private static final long MOST_UNIT = 150_000_000;

    private final List<Arm> arms = new ArrayList<>();
    private final Work work;
    private final long started;
    private long spent;
    private long earned;
    private long searched;
    private double share = MOST_SHARE;

    /** A schedule for a whole search or, without the neighbourhoods, for one within a neighbourhood. */
    public Schedule(Work work, boolean isNested) {
        this.work = work;
        this.started = work.done();
        add(new Rounding(), 2);
        add(new Diving(Diving.Aim.UP), 4);
        if (!isNested) {
            add(new FeasibilityJump(), 2);
            add(new Caution(), 2);
            add(new Rens(), 6);
            add(new Rins(), 6);
            add(new Diving(Diving.Aim.COVER), 4);
            add(new Vicinity(), 4);
            add(new Mutation(), 4);
            add(new Diving(Diving.Aim.SAFE), 4);
        }
        add(new Diving(Diving.Aim.GUIDED), 4);
    }

    private void add(Heuristic heuristic, double length) {
        if (Part.isOn(heuristic.name()) && Part.isOn("heuristics")) {
            arms.add(new Arm(heuristic, length));
        }
    }

    /** Looks for a first solution while there is no LP point yet. */
    public void beforeLp(Scene scene, Stage stage, long budget) {
        seekFirst(scene, stage, budget, FeasibilityJump.class);
    }

    /** Makes a first solution while generators are still adding to the root. */
    public void withCaution(Scene scene, Stage stage, long budget) {
        seekFirst(scene, stage, budget, Caution.class);
    }

    private void seekFirst(Scene scene, Stage stage, long budget, Class<? extends Heuristic> kind) {
        for (Arm arm : arms) {
            if (kind.isInstance(arm.heuristic) && scene.incumbent() == null && arm.heuristic.applies(scene)) {
                stage.present(arm.heuristic, work.done() + budget);
            }
        }
    }

    /** Improves it meanwhile, by the heuristics that leave the LP alone. */
    public void amidRounds(Scene scene, Stage stage, long rootWork) {
        if (scene.incumbent() != null) {
            spendCredit(scene, stage, rootWork, Neighbourhood.class);
        }
    }

    /** Tries the quick ways to a first solution. */
    public void atFirstPoint(Scene scene, Stage stage, long rootWork) {
        for (Arm arm : arms) {
            if (arm.heuristic instanceof Rounding) {
                // It rounds in two ways by turns.
                run(arm, scene, stage, rootWork);
            }
            if (arm.heuristic instanceof Rounding
                    || (arm.heuristic instanceof FeasibilityJump && scene.incumbent() == null)) {
                run(arm, scene, stage, rootWork);
            }
        }
    }

    /** Runs heuristics at a node for as long as they have work to their credit. */
    public void atNode(Scene scene, Stage stage, long rootWork) {
        spendCredit(scene, stage, rootWork, Heuristic.class);
    }

    private void spendCredit(Scene scene, Stage stage, long rootWork, Class<? extends Heuristic> kind) {
        long others = work.done() - started - spent;
        earned += (long) (share * (double) (others - searched));
        searched = others;
        for (int runs = 0; runs < arms.size() && spent < earned && !scene.mustStop(Long.MAX_VALUE); runs++) {
            Arm next = null;
            for (Arm arm : arms) {
                if (kind.isInstance(arm.heuristic)
                        && arm.heuristic.applies(scene)
                        && (next == null || arm.debt < next.debt)) {
                    next = arm;
                }
            }
            if (next == null) {
                return;
            }
            run(next, scene, stage, rootWork);
        }
    }

    private void run(Arm arm, Scene scene, Stage stage, long rootWork) {
        if (!arm.heuristic.applies(scene)) {
            return;
        }
        long before = work.done();
        // Calls grow longer as the search does, so that a hard problem gets deep ones.
        double unit = (double) Math.max(Math.max(LEAST_UNIT, Math.min(MOST_UNIT, rootWork)), (before - started) / 100);
        unit = arm.heuristic instanceof Neighbourhood ? unit : Math.max(unit, 0.5 * (double) rootWork);
        double gain = stage.present(arm.heuristic, before + (long) (arm.length * unit));
        long used = work.done() - before;
        spent += used;
        arm.merit = gain > 0 ? Math.min(4, arm.merit + 1 + gain) : Math.max(0.05, 0.6 * arm.merit);
        arm.debt += Math.max((double) used, 0.1 * unit) / arm.merit;
        double effort = Math.min(1, (double) used / (4 * unit));
        share = gain > 0
                ? MOST_SHARE
                : Math.max(scene.incumbent() == null ? 0.5 : LEAST_SHARE, share * (1 - DECAY * effort));
    }
}
