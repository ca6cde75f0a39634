package org.nusselt.report.view;

import java.util.List;

/** The markup of one way to write mathematics. Each method takes and gives a single element. */
public interface Notation {
    /** A number as {@link Digits} or a formula writes it, and its unit's symbol, which may be empty. */
    String number(String digits, String unit);

    String symbol(Symbol symbol);

    /** Upright words: the name of a function, or quoted text. */
    String word(String text);

    /** One of {@code + - * · / <= >= < > == != = , and or}; a space for a product that needs no sign. */
    String operator(String symbol);

    /** A bracket that stands alone, since a line may break before its partner. */
    String bracket(String bracket);

    String fenced(String open, String inside, String close);

    String fraction(String above, String below);

    String power(String base, String exponent);

    String squareRoot(String inside);

    String row(List<String> elements);
}
