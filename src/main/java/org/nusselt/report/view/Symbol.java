package org.nusselt.report.view;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A name as it is set in mathematics: {@code Q_conv} has a subscript, and {@code theta} is a Greek letter.
 *
 * @param subscript empty where there is none
 */
public record Symbol(String base, String subscript) {
    private static final int LONGEST_SYMBOL = 3;
    private static final List<String> GREEK = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda"
                    + " mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega")
            .split(" ", -1));
    private static final Pattern SUBSCRIPTED =
            Pattern.compile("(\\p{L}[\\p{L}\\d]*)(?:_(\\p{L}[\\p{L}\\d_]*|\\d+))?(?:\\[(.+)])?");
    private static final Pattern NUMBERED = Pattern.compile("(\\p{L}{1,3})(\\d+)");

    public static Symbol of(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        if (numbered.matches()) {
            return new Symbol(numbered.group(1), numbered.group(2));
        }
        Matcher parts = SUBSCRIPTED.matcher(name);
        if (!parts.matches()) {
            return new Symbol(name, "");
        }
        String base = letter(parts.group(1));
        if (parts.group(2) != null && base.length() > LONGEST_SYMBOL) {
            return new Symbol(parts.group(1) + "_" + parts.group(2), Objects.requireNonNullElse(parts.group(3), ""));
        }
        String subscript = Stream.of(parts.group(2), parts.group(3))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(","));
        return new Symbol(base, subscript);
    }

    /** The name of a small Greek letter, such as {@code theta}; empty for any other character. */
    public static String greekName(int letter) {
        return letter >= 'α' && letter <= 'ω' ? GREEK.get(letter - 'α') : "";
    }

    /** Single letters are italic, and words such as Nu upright. */
    public boolean isItalic() {
        return base.length() == 1 && base.charAt(0) < 0x400;
    }

    /** Whether it reads as a word, which needs a sign to be taken for a factor. */
    public boolean isWord() {
        return base.length() > LONGEST_SYMBOL;
    }

    private static String letter(String word) {
        int place = GREEK.indexOf(word);
        return place >= 0 ? String.valueOf((char) ('α' + place)) : word.equals("dT") ? "ΔT" : word;
    }
}
