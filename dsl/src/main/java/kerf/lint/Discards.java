package kerf.lint;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Finds in the bytecode of one source file the expressions and the relations that are made and never used. */
final class Discards {
    /** A statement's value passes a few jumps and casts at most. */
    private static final int MOST_STEPS = 64;

    private static final String LAST_EXPRESSION = "$$result";

    /** By line, whether what is thrown away is a relation. */
    final Map<Integer, Boolean> found = new TreeMap<>();

    /** The lines that make an expression or a relation. */
    final BitSet algebraLines = new BitSet();

    private final Makers makers;
    private final Predicate<FieldInsnNode> isUnread;

    Discards(Makers makers, Predicate<FieldInsnNode> isUnread) {
        this.makers = makers;
        this.isUnread = isUnread;
    }

    void search(MethodNode method) {
        int line = 0;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (instruction instanceof MethodInsnNode call && makers.makes(call)) {
                algebraLines.set(line);
                boolean isRelation = call.desc.endsWith(Makers.RELATION);
                if (isLost(method, taker(call), isRelation)) {
                    found.merge(line, isRelation, Boolean::logicalOr);
                }
            }
        }
    }

    /** The instruction that takes a call's result. */
    private static AbstractInsnNode taker(MethodInsnNode call) {
        AbstractInsnNode next = call.getNext();
        for (int step = 0; step < MOST_STEPS; step++) {
            if (next instanceof JumpInsnNode jump && next.getOpcode() == Opcodes.GOTO) {
                next = jump.label;
            } else if (next.getOpcode() <= Opcodes.NOP || next.getOpcode() == Opcodes.CHECKCAST) {
                next = next.getNext();
            } else {
                break;
            }
        }
        return next;
    }

    /** A named expression that nothing uses is no more than clutter, but a named relation looks like a constraint. */
    private boolean isLost(MethodNode method, AbstractInsnNode taker, boolean isRelation) {
        return taker.getOpcode() == Opcodes.POP
                || (taker instanceof FieldInsnNode field
                        && field.getOpcode() == Opcodes.PUTFIELD
                        && (isRelation || field.name.equals(LAST_EXPRESSION))
                        && isUnread.test(field))
                || (isRelation && taker.getOpcode() == Opcodes.ASTORE && isUnread(method, (VarInsnNode) taker));
    }

    /** Whether this store begins the life of a named variable, and nothing in its scope reads it. */
    private static boolean isUnread(MethodNode method, VarInsnNode store) {
        if (method.localVariables == null) {
            return false;
        }
        for (LocalVariableNode local : method.localVariables) {
            if (local.index == store.var && local.start.equals(store.getNext())) {
                for (AbstractInsnNode next = local.start; !next.equals(local.end); next = next.getNext()) {
                    if (next instanceof VarInsnNode load
                            && load.getOpcode() == Opcodes.ALOAD
                            && load.var == store.var) {
                        return false;
                    }
                }
                return true;
            }
        }
        return false;
    }
}
