package kerf.format.programme;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import kerf.format.lexical.Decimals;

/** Makes names that every solver's LP and MPS readers take. */
public final class Names {
    /** Readers of LP take 255 characters; the rest is for suffixes. */
    private static final int LONGEST_IN_LP = 230;
    /** CBC crashes on a name of 160 characters. */
    private static final int LONGEST_IN_MPS = 140;

    private static final String PUNCTUATION = "_.,()#~!%&@?{}|'";
    private static final Set<String> KEYWORDS = Set.of(
            "min",
            "minimize",
            "minimise",
            "minimum",
            "max",
            "maximize",
            "maximise",
            "maximum",
            "st",
            "st.",
            "s.t.",
            "s.t",
            "subject",
            "such",
            "lazy",
            "user",
            "bound",
            "bounds",
            "free",
            "inf",
            "infinity",
            "nan",
            "gen",
            "general",
            "generals",
            "int",
            "integer",
            "integers",
            "bin",
            "binary",
            "binaries",
            "semi",
            "semis",
            "sos",
            "pwl",
            "pwlobj",
            "gencons",
            "genconstrs",
            "end",
            "name",
            "rhs",
            "ranges",
            "objsense",
            "multi");

    private Names() {}

    /** Legal and distinct names, for an LP file or else for MPS. One that is both already stays as it is. */
    static List<String> legal(List<String> names, boolean isLp) {
        List<String> legal = new ArrayList<>(names.size());
        for (String name : names) {
            legal.add(legal(name, isLp));
        }
        return distinct(names, legal);
    }

    /** The wanted names, with a suffix on repeats. The first claim to a name goes to an item that had it before. */
    public static List<String> distinct(List<String> before, List<String> wanted) {
        Set<String> taken = new HashSet<>();
        boolean[] keeps = new boolean[wanted.size()];
        for (int i = 0; i < keeps.length; i++) {
            keeps[i] = wanted.get(i).equals(before.get(i)) && taken.add(wanted.get(i));
        }
        Map<String, Integer> lastSuffix = new HashMap<>();
        List<String> names = new ArrayList<>(wanted);
        for (int i = 0; i < keeps.length; i++) {
            while (!keeps[i] && !taken.add(names.get(i))) {
                int suffix = lastSuffix.getOrDefault(wanted.get(i), 1) + 1;
                lastSuffix.put(wanted.get(i), suffix);
                names.set(i, wanted.get(i) + "~" + suffix);
            }
        }
        return names;
    }

    /** A name in the letters that every reader takes. */
    public static String legal(String name, boolean isLp) {
        int longest = isLp ? LONGEST_IN_LP : LONGEST_IN_MPS;
        StringBuilder legal = new StringBuilder();
        String plain = Normalizer.normalize(name.replace(", ", ","), Normalizer.Form.NFD);
        for (int i = 0; i < plain.length() && legal.length() < longest; i++) {
            char c = plain.charAt(i);
            if (Character.isLetterOrDigit(c) && c > 127) {
                legal.append('u').append(Integer.toHexString(0x10000 | c), 1, 5);
            } else if (Character.isLetterOrDigit(c) || PUNCTUATION.indexOf(c) >= 0) {
                legal.append(c);
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                legal.append(c == '[' ? '(' : c == ']' ? ')' : '_');
            }
        }
        String text = legal.toString();
        boolean misleads = KEYWORDS.contains(text.toLowerCase(Locale.ROOT)) || (isLp && beginsAsNumber(text));
        return startsWell(text) && !misleads ? text : "_" + text;
    }

    // HiGHS reads the first letters of inflow as infinity.
    private static boolean beginsAsNumber(String name) {
        return name.regionMatches(true, 0, "inf", 0, 3) || name.regionMatches(true, 0, "nan", 0, 3);
    }

    // After a coefficient, e1 would read as an exponent.
    private static boolean startsWell(String name) {
        if (name.isEmpty() || !(Character.isLetter(name.charAt(0)) || name.charAt(0) == '_')) {
            return false;
        }
        boolean e = name.charAt(0) == 'e' || name.charAt(0) == 'E';
        return !e || (name.length() > 1 && !Decimals.isDigit(name.charAt(1)));
    }
}
