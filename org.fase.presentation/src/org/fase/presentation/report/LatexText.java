package org.fase.presentation.report;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells any text so that pdfLaTeX sets it without a package. */
public final class LatexText {
    private static final String LETTER = "\\faseletter";

    /** Sets a letter if the engine or the document's packages know it, and otherwise its code. */
    private static final String LETTER_DEFINITION = "\\providecommand{" + LETTER + "}[2]{\\ifdefined\\Umathchar#1\\else"
            + "\\ifcsname u8:\\detokenize{#1}\\endcsname#1\\else[U+#2]\\fi\\fi}%\n";

    /** The Greek alphabet in the order of Unicode. TeX has no command for a letter that looks like a Latin one. */
    private static final List<String> SMALL_GREEK = List.of(
            ("\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda \\mu \\nu \\xi o"
                            + " \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi \\psi \\omega")
                    .split(" "));

    private static final List<String> CAPITAL_GREEK = List.of(
            ("A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P \\Sigma \\Sigma T \\Upsilon \\Phi X \\Psi"
                            + " \\Omega")
                    .split(" "));

    /** LaTeX knows these letters, but its default fonts lack them. */
    private static final String NEED_T1 = "ÐðÞþĐđŊŋĄąĘęĮįŲųǪǫ";

    private static final char ACUTE = '\u0301';

    private LatexText() {}

    public static String of(String text) {
        return TableFormat.oneLine(text).codePoints().mapToObj(LatexText::of).collect(Collectors.joining());
    }

    /** The commands that must be defined before the texts are set. */
    public static String definitionsFor(Stream<String> texts) {
        boolean needed = texts.map(TableFormat::oneLine)
                .flatMapToInt(String::codePoints)
                .anyMatch(character -> character > '~' && beyondAscii(character).isEmpty());
        return needed ? LETTER_DEFINITION : "";
    }

    private static String of(int character) {
        String text = Character.toString(character);
        return switch (character) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + text;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // The previous row's \\ would take [ or * as its own; quotes would join into ligatures.
            case '[', ']', '*', '\'', '`' -> "{" + text + "}";
            default ->
                character <= '~'
                        ? text
                        : beyondAscii(character)
                                .orElseGet(() -> String.format("%s{%s}{%04X}", LETTER, text, character));
        };
    }

    private static Optional<String> beyondAscii(int character) {
        String text = Character.toString(character);
        if (NEED_T1.contains(text)) {
            return Optional.of("{\\fontencoding{T1}\\selectfont " + text + "}");
        }
        if (character >= 'À' && character <= 'ÿ') {
            return Optional.of(text);
        }
        return mathematics(text).map(symbol -> "\\ensuremath{" + symbol + "}");
    }

    private static Optional<String> mathematics(String character) {
        if (character.charAt(0) >= '₀' && character.charAt(0) <= '₉') {
            return Optional.of("{}_" + (character.charAt(0) - '₀'));
        }
        // This also turns the micro sign and the mathematical letters into plain Greek ones.
        String parts = Normalizer.normalize(character, Normalizer.Form.NFKD);
        if (parts.length() == 2 && parts.charAt(1) == ACUTE) {
            return greek(parts.charAt(0)).map(letter -> "\\acute{" + letter + "}");
        }
        return parts.length() == 1 ? greek(parts.charAt(0)) : Optional.empty();
    }

    private static Optional<String> greek(char letter) {
        if (letter >= 'α' && letter <= 'ω') {
            return Optional.of(SMALL_GREEK.get(letter - 'α'));
        }
        return letter >= 'Α' && letter <= 'Ω'
                ? Optional.of("\\mathrm{" + CAPITAL_GREEK.get(letter - 'Α') + "}")
                : Optional.empty();
    }
}
