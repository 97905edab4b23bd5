package org.fase.dsl.ide.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fase.dsl.ide.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkedProblemsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Cell = a.Celll;             # Change to 'Cell'   # Cell = a.Cell;
            P = a.Q(1, 2); // Note.↵    # Create process 'Q' # P = a.Q(1, 2); // Note.↵Q(i, j) = nil;↵
            P = a.Q                     # Create process 'Q' # P = a.Q;↵Q = nil;
            P = a.Q; R = b;             # Create process 'Q' # P = a.Q;↵Q = nil; R = b;
            P = a(Size);                # Create constant 'Size' # P = a(Size);↵const Size = 1;
            P = (a) / {Hidden};           # Create set 'Hidden' # P = (a) / {Hidden};↵set Hidden = {};
            P = a + b ||| c;            # Add parentheses    # P = a + (b ||| c);
            P = a ||{a} (a) / {a};      # Put the parallel composition in parentheses # P = (a ||{a} (a)) / {a};
            set S = {sned}; P = (send) / {S}; # Change to 'send' # set S = {send}; P = (send) / {S};
            set S = {go}; P = go ||{S} og; # Change to 'go'  # set S = {go}; P = go ||{S} go;
            P = a<inf>.P;               # Change to '*'      # P = a<*>.P;
            P = a<[2, 5]>.P;            # Change to '5'      # P = a<5>.P;
            P = a.Q↵Q = b;              # Insert ';'         # P = a.Q;↵Q = b;
            P = a -> P;                 # Change to '.'      # P = a . P;
            B=a.B|b.B;                  # Change to '+' (choice) # B=a.B+b.B;
            P = a | b;                  # Change to '|||' (parallel, not synchronised) # P = a ||| b;
            S = server ||| server; server=in.out.server; # Change to 'Server', with its uses # S = Server ||| Server; Server=in.out.Server;
            send(i) = send(i).send(i + 1) + send; # Change to 'Send', with its uses # Send(i) = send(i).Send(i + 1) + send;
            P = a.x + rec x. a.x;       # Change to 'X', with its uses # P = a.x + rec X. a.X;
            set own = {a}; P = (a) / {own}; # Change to 'Own', with its uses # set Own = {a}; P = (a) / {Own};
            done = done;                # Change to 'Done'   # Done = done;
            P = a(next(1));             # Create function 'next' # P = a(next(1));↵const next(i) = i;
            P = a(Cost[0]);             # Create list 'Cost' # P = a(Cost[0]);↵const Cost = [1];
            assert Q deadlock free;     # Create process 'Q' # assert Q deadlock free;↵Q = nil;
            algorithm A { // Note.↵  process P {↵    await f[0];↵  }↵} # Create shared variable 'f' # algorithm A { // Note.↵  shared f[0..1] : bool;↵  process P {↵    await f[0];↵  }↵}
            algorithm A {↵  process P {↵    x := any(2..3);↵  }↵} # Create local variable 'x' # algorithm A {↵  process P {↵    var x : 2..3;↵    x := any(2..3);↵  }↵}
            algorithm A { process P { send c[0](1, true); } } # Create channel 'c' # algorithm A { channel c[0..1] : (0..1, bool) holds 1; process P { send c[0](1, true); } }
            algorithm A { process P { a(K); } } # Create constant 'K' # algorithm A { process P { a(K); } }↵const K = 1;
            algorithm A { process P { again: a; goto agian; } } # Change to 'again' # algorithm A { process P { again: a; goto again; } }
            P = sum(v : Vote) a(v);     # Create enumeration 'Vote' # P = sum(v : Vote) a(v);↵enum Vote {first, second};
            assert a(0) always n(0) < 2; # Create counter 'n' # assert a(0) always n(0) < 2;↵count n(i) = a(i);
            algorithm A { shared x : bool; process P { x = true; } } # Change to ':=' # algorithm A { shared x : bool; process P { x := true; } }
            algorithm A { shared x : bool; process P { x := 1; } } # Change to 'true' # algorithm A { shared x : bool; process P { x := true; } }
            algorithm A { process P { a↵await true; } } # Insert ';' # algorithm A { process P { a;↵await true; } }
            algorithm A {↵  shared x : bool;↵  process P { a; } } # Remove 'x' # algorithm A {↵  process P { a; } }
            algorithm A { process P { up: a; } } # Remove 'up' # algorithm A { process P { a; } }
            algorithm lock { process P { a; } } assert lock never a; # Change to 'Lock', with its uses # algorithm Lock { process P { a; } } assert Lock never a;
            """)
    void aFixRemovesItsProblem(String text, String label, String expected) {
        Texts texts = new Texts(text.replace("↵", "\n"));
        Fix fix = texts.index().problems().stream()
                .flatMap(finding -> finding.fixes().stream())
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow();
        String fixed = Texts.apply(texts.main(), fix.replacements());
        assertEquals(expected.replace("↵", "\n"), fixed);
        assertFalse(new Texts(fixed).load(Texts.MAIN).hasErrors());
        assertTrue(fix.fits(texts.main()));
        assertFalse(fix.fits(fixed));
    }

    @Test
    void anImportCarriesTheFirstErrorOfWhatItReaches() {
        Texts texts = new Texts("import \"good.pafas\"; import \"middle.pafas\";")
                .with("good.pafas", "G = a;")
                .with("middle.pafas", "import \"bad.pafas\";")
                .with("bad.pafas", "\nBad = a.Missing;");
        List<MarkedProblem> findings = texts.index().problems();
        assertEquals(
                List.of("\"middle.pafas\""),
                findings.stream().map(each -> each.span().in(texts.main())).toList());
        assertTrue(findings.get(0).message().startsWith("In bad.pafas, line 2: There is no process"));
    }
}
