package org.fase.dsl.scoping;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.fase.dsl.Models;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.PafasPackage;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.source.Positions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopingTest {
    @Test
    void theInnermostNameWinsButAnIndexIsNotKnownInItsOwnRange() {
        var model = Models.assertClean("""
                const i = 1;
                P(i) = a(i).
                    sum(i : 0..i)
                        b(i);
                Q = a(i);
                """);
        assertEquals(
                List.of(2, 2, 3, 1),
                Contents.of(model.root(), Reference.class).stream()
                        .map(use -> Positions.of(use.getTarget()).line())
                        .toList());
    }

    @Test
    void aRecHidesADefinition() {
        var model = Models.assertClean("X = a.X + b.\nrec X. c.X;");
        assertEquals(
                List.of(1, 2),
                Contents.of(model.root(), Call.class).stream()
                        .map(use -> Positions.ofName(use.getTarget()).line())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P = a.«Qeue»; Queue = b.P;          # unknown-process  # Queue  # There is no process 'Qeue'. Did you mean 'Queue'?
            P = a.«FIFO»; Fifo = b.P;           # unknown-process  # Fifo   # There is no process 'FIFO'. Did you mean 'Fifo'?
            P = a.«Elsewhere»;                  # unknown-process  #        # There is no process 'Elsewhere'.
            set Access = {a}; P = a.P / {«Acess»} # unknown-set    # Access # There is no set 'Acess'. Did you mean 'Access'?
            P(size) = a(«szie»);                # unknown-variable # size   # There is no constant or parameter 'szie'. Did you mean 'size'?
            P = a.P / {«P»};                    # unknown-set      #        # There is no set 'P'. That is the name of a process.
            P = (rec X. a.X) + b.«X»;           # unknown-process  #        # There is no process 'X'. A 'rec' ends at the next '+' or '||': write rec X. (P + Q).
            P = sum(i : 0..1) a(i) + b(«i»);    # unknown-variable #        # There is no constant or parameter 'i'. An index is known only in the one process after its range: write sum(i : 0..N) (P + Q).
            """)
    void explainsAnUnknownName(String marked, String code, String nearest, String message) {
        Models.assertError(marked, code, message, nearest == null ? new String[0] : new String[] {nearest});
    }

    @Test
    void theScopeListsWhatCanBeNamedInnermostFirst() {
        var model = Models.assertClean("const N = 1; const i = 2; P(i) = sum(j : 0..1) a(i); Q(k) = a(k);");
        var use = Contents.of(model.root(), Reference.class).get(0);
        var names = new ArrayList<String>();
        new PafasScopeProvider()
                .getScope(use, PafasPackage.Literals.REFERENCE__TARGET)
                .getAllElements()
                .forEach(description -> names.add(description.getName().toString()));
        assertEquals(List.of("j", "i", "N", "true", "false"), names);
    }
}
