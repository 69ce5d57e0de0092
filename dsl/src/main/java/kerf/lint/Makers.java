package kerf.lint;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Knows the calls that are good for nothing but the expression or the relation that they give: Kerf's own, and those
 * functions of the user's that visibly do nothing else. One that also adds a constraint may well be called for that.
 */
final class Makers {
    static final String RELATION = "Lkerf/Relation;";
    static final String EXPRESSION = "Lkerf/Expression;";

    private static final Pattern ONLY_READS =
            Pattern.compile("get.*|component\\d+|valueOf|[a-z]+Value|to|until|size|iterator|hasNext|next|contains.*");
    private static final Pattern HARMLESS_CLASS =
            Pattern.compile("kotlin/(jvm/internal|ranges)/.*|kotlin/(Pair|Triple)|java/lang/Object|kerf/Quadruple");

    private final Map<String, ClassNode> classes = new HashMap<>();
    private final Map<MethodNode, Boolean> purity = new HashMap<>();

    void learn(ClassNode type) {
        classes.put(type.name, type);
    }

    /** Whether the instruction is such a call. */
    boolean makes(AbstractInsnNode instruction) {
        if (!(instruction instanceof MethodInsnNode call)
                || !(call.desc.endsWith(")" + RELATION) || call.desc.endsWith(")" + EXPRESSION))) {
            return false;
        }
        boolean isKerfs = call.owner.equals("kerf/Kerf") || call.owner.equals("kerf/Relation");
        return !call.name.matches("get[A-Z].*|provideDelegate")
                && (isKerfs || isPure(call.owner, call.name.replace("$default", "")));
    }

    /** Whether the class is the user's, and its methods of this name, or all for an empty name, have no effect. */
    private boolean isPure(String owner, String name) {
        ClassNode type = classes.get(owner);
        return type != null
                && type.methods.stream().anyMatch(method -> name.isEmpty() || method.name.equals(name))
                && type.methods.stream()
                        .filter(method -> name.isEmpty() ? !method.name.startsWith("<") : method.name.equals(name))
                        .allMatch(this::isPure);
    }

    private boolean isPure(MethodNode method) {
        Boolean known = purity.get(method);
        if (known != null) {
            return known;
        }
        // A method that leads back to itself gets the benefit of the doubt, which here is to have an effect.
        purity.put(method, false);
        boolean isPure = method.instructions.size() > 0;
        if ((method.access & Opcodes.ACC_BRIDGE) == 0) {
            for (AbstractInsnNode instruction : method.instructions) {
                isPure = isPure && hasNoEffect(instruction);
            }
        }
        purity.put(method, isPure);
        return isPure;
    }

    private boolean hasNoEffect(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            return makes(call)
                    || ONLY_READS.matcher(call.name).matches()
                    || HARMLESS_CLASS.matcher(call.owner).matches()
                    || (call.name.equals("<init>") && isPure(call.owner, ""));
        } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
            return lambda.bsmArgs.length > 1
                    && lambda.bsmArgs[1] instanceof Handle body
                    && isPure(body.getOwner(), body.getName());
        } else if (instruction instanceof FieldInsnNode field) {
            boolean isLambda = field.name.equals("INSTANCE") && classes.containsKey(field.owner);
            return field.getOpcode() == Opcodes.GETFIELD
                    || (field.getOpcode() == Opcodes.GETSTATIC && (!isLambda || isPure(field.owner, "")));
        }
        return instruction.getOpcode() < Opcodes.IASTORE || instruction.getOpcode() > Opcodes.SASTORE;
    }
}
