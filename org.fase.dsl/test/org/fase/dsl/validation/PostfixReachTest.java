package org.fase.dsl.validation;

import org.fase.dsl.Models;
import org.fase.dsl.problem.Codes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PostfixReachTest {
    private static final String PARTS =
            " A = get.work.put.A; Lock = get.put.Lock; set S = {get, put}; V(i) = t(i).t(i + 1).V(i);";

    /** ‹ and › stand where the parentheses are missing. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P = ‹(A ||| A) ||{S} Lock› «/ {S}»;            # Lock # then cannot synchronise on 'get'
            P = ‹A ||{get, put} Lock› «/ {put}»;           # Lock # then cannot synchronise on 'put'
            P = ‹A || Lock› «/ {get}»;                     # Lock # then cannot synchronise on 'get'
            P = ‹A ||{S} Lock› «/ {work}»;                 # Lock # never performs 'work'
            P = ‹A ||{S} Lock ||| stop.nil› «/ {S}»;       # nil  # never performs 'get'
            P = ‹A ||{S} Lock› «/ {S}» ||{work} A;         # Lock # then cannot synchronise on 'get'
            P = ‹A ||{work} Lock[get -> work]› «/ {work}»; # Lock[get -> work] # then cannot synchronise on 'work'
            P = ‹V(0) ||{t(0..1)} V(0)› «/ {t(0 .. 1)}»;   # V(0) # then cannot synchronise on 't(0 .. 1)'
            P = ‹V(0) ||{t(*)} par{t(*)}(i : 0..1) V(i)› «/ {t(*)}»; # V(i) # then cannot synchronise on 't(*)'
            P = ‹par(i : 0..1) sharing {t(i), t(i + 1)} V(i)› «/ {t(*)}»; # V(i) # then cannot synchronise on 't(*)'
            assert ‹A ||{S} Lock› «/ {S}» deadlock free;   # Lock # then cannot synchronise on 'get'
            P = ‹A ||{S} Lock›«[get -> in]» / {put};       # Lock # then cannot synchronise on 'get'
            P = ‹A ||{S} Lock›«[work -> out]»;             # Lock # never performs 'work'
            """)
    void saysWhatTheOperatorTakesAndWhereTheParenthesesGo(String marked, String operand, String consequence) {
        boolean hides = marked.contains("«/");
        String places = marked.replaceAll("[«»]", "");
        Models.assertWarning(
                marked.replaceAll("[‹›]", "") + PARTS,
                Codes.POSTFIX_REACH,
                (hides ? "'/'" : "This relabelling") + " takes '" + operand + "' alone, which " + consequence + ". To "
                        + (hides ? "hide in" : "relabel") + " the whole parallel composition, put that in parentheses.",
                Integer.toString(places.indexOf('‹')),
                Integer.toString(places.indexOf('›') - 1));
        Models.assertClean(places.replace('‹', '(').replace('›', ')') + PARTS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P = Lock ||{S} A / {work};",
                "P = A / {work} ||{S} A / {work};",
                "P = A ||| A / {work};",
                "P = Lock[put -> mid] ||{mid} Lock[get -> mid];",
                "P = A ||{S} Lock[get -> put, put -> get];",
                "P = A ||{get} Lock[get -> in, put -> get];",
                "P = A ||{get} Lock[get -> in][put -> get];",
                "P = V(0) ||{t(1)} V(1) / {t(2)};",
                "P = V(0) ||{t(*)} V(1)[t(2) -> out];",
                "P = par{t(*)}(i : 0..1) V(i) / {t(i)};",
                "P = par{get}(i : 0..1) A / {work};"
            })
    void isSilentWhereTheOperandAloneIsMeant(String text) {
        Models.assertClean(text + PARTS);
    }
}
