package org.fase.analysis.graph.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.common.util.URI;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.Problem;
import org.fase.analysis.runtime.RunContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RtsRefusalTest {
    @TempDir
    Path folder;

    private Path file;
    private String valid;

    @BeforeEach
    void writeValidFile() throws IOException {
        file = Samples.writeCell(folder.resolve("cell.rts"));
        valid = Files.readString(file);
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            version="1" | version="2" colour="red" | 3 | a newer FASE wrote this file: it has format version 2
            version="1" | `` | 3 | lacks its version
            fase.org/rts | fase.org/other | 3 | this is not a .rts file
            UTF-8 | EBCDIK | 1 | unknown encoding 'EBCDIK'
            graph="rts" | graph="all" | 3 | graph must be one of rts, reduced, full-steps, untimed, not 'all'
            "false" | "no" | 3 | minimized must be true or false
            initial="0" | initial="1" | 3 | the initial state must be 0
            stateCount="4" | stateCount="2000000000" | 19 | declares 2000000000 states, but holds 4
            transitionCount="6" | transitionCount="7" | 19 | declares 7 transitions, but holds 6
            value="3" | value="3.5" | 4 | value must be a whole number
            value="3"/> | /><constants name="N"/> | 4 | the constant 'N' is given twice
            number="1" | number="0" | 9 | state 0 follows state 0
            number="1" | number="2" | 9 | state 1 is missing
            number="1" | number="1" hiddenTransitions="2" | 9 | not marked as an excerpt
            target="3" | target="4" | 10 | target must be from 0 to 3, not '4'
            target="3" | target="1" | 16 | state 3 cannot be reached
            kind="tau" | knid="tau" | 10 | unknown attribute 'knid'
            action="out" | `` | 17 | needs the name of a visible action
            action="out" | action="tau" | 17 | needs the name of a visible action
            action="out" | action="in" | 16 | has 1 pending requests, so 'in' cannot lead to state 0
            pending="0" | pending="1" | 5 | state 0 is initial
            kind="full-step" | kind="full-step" action="a" | 7 | cannot have an action
            kind="full-step" target="2" | action="in" target="1" | 7 | has the transition 'in' to state 1 twice
            action="in" | kind="full-step" | 7 | state 0 has a second time step
            <urgent>in</urgent> | `` | 14 | needs urgent actions
            <urgent>in | <urgent>tau | 14 | needs urgent actions
            conditional-step | full-step | 14 | cannot have urgent actions
            graph="rts" | graph="full-steps" | 14 | a full-steps graph cannot have the time step '1-{in}'
            </states> | <states/></states> | 8 | <states> cannot contain the element 'states'
            </states> | oops</states> | 8 | cannot contain the text 'oops'
            </states> | </state> | 8 | not well-formed XML
            term="Cell" | term="&secret;" | 5 | not well-formed XML
            """)
    void refusesWithLineAndCause(String pattern, String replacement, int line, String cause) throws IOException {
        var problem = refusal(valid.replaceFirst(pattern, replacement));
        assertTrue(problem.message().contains(cause), problem.message());
        assertEquals(line, problem.range().orElseThrow().line());
    }

    @Test
    void refusesTheFileCutAtAnyPoint() throws IOException {
        assertEquals("the file is empty", refusal("").message());
        for (int length = 1; length < valid.strip().length(); length++) {
            assertEquals(
                    "the file is truncated: it ends early",
                    refusal(valid.substring(0, length)).message(),
                    "cut at " + length);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE a [<!ENTITY name SYSTEM '%s'>]>",
                "<!DOCTYPE a SYSTEM '%s'>",
                "<!DOCTYPE a [<!ENTITY name 'Cell'>]>"
            })
    void neverResolvesEntities(String doctype) throws IOException {
        var other = Files.writeString(folder.resolve("other.txt"), "private");
        var text = valid.replaceFirst("\n", doctype.formatted(other.toUri())).replace("\"Cell\"", "\"&name;\"");
        assertTrue(refusal(text).message().contains("never resolved"));

        var resource = new RtsResourceFactory().createResource(URI.createFileURI(file.toString()));
        var throughEmf = assertThrows(IOException.class, () -> resource.load(null));
        assertTrue(throughEmf.getMessage().contains("never resolved"), throughEmf.getMessage());
        assertFalse(throughEmf.getMessage().contains("private"));
    }

    @Test
    void refusesAnExcerptThatLacksATarget() throws IOException {
        var text = valid.replace("initial=", "excerpt='true' initial=")
                .replaceAll("(?s)<states number=\"3.*</states>", "");
        Files.writeString(file, text);
        var refusal = assertThrows(InputException.class, () -> Samples.readModel(file));
        assertTrue(refusal.getMessage().endsWith("state 3 is not in this excerpt"), refusal.getMessage());
    }

    @Test
    void namesAMissingFile() {
        var missing = folder.resolve("missing.rts");
        var refusal = assertThrows(InputException.class, () -> Samples.read(missing));
        assertEquals(
                "cannot read " + missing + ": there is no such file",
                refusal.problems().get(0).message());
    }

    @Test
    void keepsToTheLimitOnStates() {
        var enough = new RunContext(Limits.DEFAULT.with(Limit.STATES, 4), Monitor.NONE);
        assertEquals("Cell", RtsFiles.read(file, enough).header().process());
        var tooFew = new RunContext(Limits.DEFAULT.with(Limit.STATES, 3), Monitor.NONE);
        var refusal = assertThrows(LimitException.class, () -> RtsFiles.read(file, tooFew));
        assertEquals(Optional.of(Limit.STATES), refusal.limit());
    }

    @Test
    void readingCanBeCancelled() {
        var cancelled = new RunContext(Limits.DEFAULT, new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        assertThrows(CancellationException.class, () -> RtsFiles.read(file, cancelled));
    }

    private Problem refusal(String text) throws IOException {
        Files.writeString(file, text);
        return assertThrows(InputException.class, () -> Samples.read(file))
                .problems()
                .get(0);
    }
}
