package kerf.lint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the slips in compiled code. It remembers the functions that it has seen, as a notebook's cells do. */
public final class Slips {
    private static final String LOST_RELATION = "This relation is made and thrown away, so it binds nothing. Give it to"
            + " constraint(...). A constraints { } block gives only its last line: use a block for each relation.";
    private static final String LOST_EXPRESSION = "This expression is made and thrown away. Use it in a constraint or"
            + " the objective; to continue a sum, end each line with its + or -.";
    private static final String BROKEN_SUM = "A line that begins with %s is a statement of its own, so the sum ends"
            + " above it. Move the %<s to the end of the line before, or put the whole sum in brackets.";

    /** A sign with a space after it was meant to join two terms. */
    private static final Pattern JOINS = Pattern.compile("(\\+[^+]|- ).*");

    private static final Pattern ENDS_IN_OPERAND = Pattern.compile(".*([\\p{L}\\p{N}_)\\]}`]|!!)");

    private final Makers makers = new Makers();

    /** Remembers nothing yet. */
    public Slips() {}

    /** The slips of a whole program, whose properties nothing else can read. */
    public static List<Slip> inProgram(Collection<byte[]> classFiles, String source) {
        Slips slips = new Slips();
        List<ClassNode> classes = classFiles.stream().map(slips::learn).toList();
        Set<String> read = namesRead(classes);
        return slips.find(classes, source, field -> !read.contains(field.name) && !read.contains(getter(field.name)));
    }

    /** The slips of a notebook's cell: a class and all those inside it, as {@code classFile} gives them by name. */
    public List<Slip> inCell(String className, Function<String, byte @Nullable []> classFile, String source) {
        List<ClassNode> classes = new ArrayList<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(className));
        for (Set<String> seen = new HashSet<>(waiting); !waiting.isEmpty(); ) {
            byte[] bytes = classFile.apply(waiting.remove());
            if (bytes != null) {
                ClassNode type = learn(bytes);
                classes.add(type);
                for (InnerClassNode inner : type.innerClasses) {
                    if (inner.name.startsWith(className + "$") && seen.add(inner.name)) {
                        waiting.add(inner.name);
                    }
                }
            }
        }
        return find(classes, source, field -> false);
    }

    ClassNode learn(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.SKIP_FRAMES);
        makers.learn(type);
        return type;
    }

    /** The slips of the classes that one source has given, by line. */
    List<Slip> find(List<ClassNode> classes, String source, Predicate<FieldInsnNode> isUnread) {
        Discards discards = new Discards(makers, isUnread);
        classes.forEach(type -> type.methods.forEach(discards::search));
        List<String> lines = Code.only(source).lines().map(String::strip).toList();
        Map<Integer, String> messages = new TreeMap<>();
        discards.found.forEach((line, isRelation) -> messages.put(line, isRelation ? LOST_RELATION : LOST_EXPRESSION));
        // Inlined code is numbered from the end of the file on, and has been seen where it is written.
        messages.keySet().removeIf(line -> line > lines.size());
        brokenSums(lines).forEach((line, before) -> {
            if (discards.algebraLines.get(line) || discards.algebraLines.get(before)) {
                messages.remove(before, LOST_EXPRESSION);
                messages.put(line, BROKEN_SUM.formatted(lines.get(line - 1).charAt(0)));
            }
        });
        return messages.entrySet().stream()
                .map(entry -> new Slip(entry.getKey(), entry.getValue()))
                .toList();
    }

    /**
     * The lines that begin with a sign where Kotlin has ended the statement, each with the line of code before it. The
     * bytecode cannot show them all: a lone constant or variable compiles to nothing.
     */
    private static Map<Integer, Integer> brokenSums(List<String> lines) {
        Map<Integer, Integer> broken = new TreeMap<>();
        StringBuilder open = new StringBuilder("{");
        int before = 0;
        for (int line = 1; line <= lines.size(); line++) {
            String text = lines.get(line - 1);
            boolean endsStatements = open.charAt(open.length() - 1) == '{';
            if (endsStatements && before > 0 && JOINS.matcher(text).matches() && isComplete(lines.get(before - 1))) {
                broken.put(line, before);
            }
            for (int at = 0; at < text.length(); at++) {
                if ("([{".indexOf(text.charAt(at)) >= 0) {
                    open.append(text.charAt(at));
                } else if (")]}".indexOf(text.charAt(at)) >= 0 && open.length() > 1) {
                    open.setLength(open.length() - 1);
                }
            }
            before = text.isEmpty() ? before : line;
        }
        return broken;
    }

    private static boolean isComplete(String line) {
        return ENDS_IN_OPERAND.matcher(line).matches()
                && !line.matches(".*\\b(le|ge|eq|else|to)|(.*else )?if *\\(.*\\)");
    }

    /** The methods that are called, and the fields that are read other than by their own getters. */
    private static Set<String> namesRead(List<ClassNode> classes) {
        Set<String> read = new HashSet<>();
        for (ClassNode type : classes) {
            for (MethodNode method : type.methods) {
                for (AbstractInsnNode instruction : method.instructions) {
                    if (instruction instanceof MethodInsnNode call) {
                        read.add(call.name);
                    } else if (instruction instanceof FieldInsnNode field
                            && field.getOpcode() == Opcodes.GETFIELD
                            && !method.name.equals(getter(field.name))) {
                        read.add(field.name);
                    }
                }
            }
        }
        return read;
    }

    private static String getter(String field) {
        return field.matches("is[^a-z].*")
                ? field
                : "get" + Character.toUpperCase(field.charAt(0)) + field.substring(1);
    }
}
