package org.fase.dsl.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.TreeSet;
import org.fase.dsl.Models;
import org.fase.dsl.Shapes;
import org.fase.dsl.load.ArgumentParser;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.problem.ModelProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A model in which a word of the language is a name must mean what it does with any other name. In the texts $ is that name. */
class ContextualKeywordsTest {
    private static final String PLAIN = "plainName";

    private static final List<String> DECLARATIONS = List.of(
            "const $ = 1; const K = $ > 0 ? $ : $; P($) = $($)<$>.P($) + if ($ > $) $ else $;",
            "const $(i) = i; P = sum($ : 0..1) $($) + par{$}(i : 0..$(1)) sharing {$(i)} $.$(1 > 0 ? i : $(i));",
            "const $ = [1]; set S = {$, $(*)}; P = ($.$($[0]))[$ -> $, $(j : 0..1) -> $(j)] / {$};",
            "P = ($(0))[$($ : 0..1) -> $($)] ||{$} {$} |> _$ || rec X. $",
            "count $($) = $($) - $; enum E {$}; P = sum(i : E) $(i).$($);",
            "const $ = 1; algorithm A<$> { process P { go; } } P = $.A; Q = $");

    private static final String CLAIMED = "const $ = 1; count n = $; P = $.$($).b.P;";
    private static final List<String> CLAIMS = List.of(
            "$ never $",
            "not $.$ deadlock free",
            "$<$> implements $ ||{$} {$} |> $",
            "$ ||{$} $ answers $($) with {$} within $ > $ ? $ : $",
            "if ($ > 0) $ faster than $<*>",
            "sum($ : 0..1) $($) passes $ within $",
            "$ takes at most $ * n + $",
            "\"name\": $<1> always n > $",
            "$ leaves $ > $ && all($ : 0..$) ($ > 0) within $",
            "$ || ($) leaves $ == 1 || (n > $) within $",
            "$ performs $ at most $ times while $ > $",
            "$ deadlock free unless $ > n");

    static TreeSet<String> words() {
        var words = new TreeSet<>(List.of("all", "some", "unless", "times", "at", "most", "free", "with", "than"));
        words.addAll(Spelling.PROPERTY_KEYWORDS);
        words.addAll(Spelling.DECLARATION_KEYWORDS);
        words.addAll(Spelling.ALGORITHM_KEYWORDS);
        words.addAll(List.of("true", "false"));
        return words;
    }

    @ParameterizedTest
    @MethodSource("words")
    void isANameInDeclarations(String word) {
        for (var text : DECLARATIONS) {
            assertEquals(
                    Shapes.of(load(text, PLAIN).root()).replace(PLAIN, word),
                    Shapes.of(load(text, word).root()));
        }
    }

    @ParameterizedTest
    @MethodSource("words")
    void isANameInClaimsAndArguments(String word) {
        var text = CLAIMED + " assert " + String.join("; assert ", CLAIMS);
        var plain = load(text, PLAIN);
        var model = load(text, word);
        assertEquals(Shapes.of(plain.root()).replace(PLAIN, word), Shapes.of(model.root()));
        for (int i = 0; i < CLAIMS.size(); i++) {
            var claim = ArgumentParser.claim(CLAIMS.get(i).replace("$", word), model);
            assertEquals(Shapes.of(model.assertions().get(i).getClaim()), Shapes.of(claim.syntax()));
        }
        var process = "$.P ||{$} ($($))[$(j : 0..1) -> $]";
        assertEquals(
                Shapes.of(ArgumentParser.process(process.replace("$", PLAIN), plain)
                                .syntax())
                        .replace(PLAIN, word),
                Shapes.of(ArgumentParser.process(process.replace("$", word), model)
                        .syntax()));
    }

    private static LoadedModel load(String text, String name) {
        var model = Models.load(text.replace("$", name));
        assertEquals(
                List.of(),
                model.problems().stream().filter(ModelProblem::isError).toList(),
                model::text);
        return model;
    }
}
