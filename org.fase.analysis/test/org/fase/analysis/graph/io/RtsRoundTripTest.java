package org.fase.analysis.graph.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.SourceProperties;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.RtsPackage;
import org.fase.analysis.rts.State;
import org.fase.analysis.runtime.RunContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RtsRoundTripTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void registerPackage() {
        RtsPackage.eINSTANCE.eClass();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 127, 128, 129, 1000})
    void readsWhatItWrote(int states) {
        var rts = Samples.random(states, states);
        assertEquals(Samples.describe(rts), Samples.read(Samples.write(folder.resolve("a.rts"), rts)));
    }

    @Test
    void keepsTheHeaderAndFindsTheSourceAfterBothMoved() throws Exception {
        var before = Files.createDirectories(folder.resolve("before/out"));
        var constants = Map.of("N", Long.MIN_VALUE, "\u00e9", 0L);
        var source = Optional.of(folder.resolve("before/my model.pafas"));
        var hidden = new SourceProperties(true, true);
        var header = new RtsHeader("Queue(2)", constants, source, GraphKind.REDUCED, true, hidden);
        Samples.write(before.resolve("a.RTS"), header, Samples.cell(), state -> state % 2, RunContext.unwatched());
        Files.move(folder.resolve("before"), folder.resolve("after"));

        var moved = Optional.of(folder.resolve("after/my model.pafas"));
        assertEquals(
                new RtsHeader("Queue(2)", constants, moved, GraphKind.REDUCED, true, hidden),
                RtsFiles.read(folder.resolve("after/out/a.RTS"), RunContext.unwatched())
                        .header());
    }

    @Test
    void doesNotFollowASourceOnAnotherMachine() {
        assertEquals(Optional.empty(), SourceLink.resolve(folder.resolve("a.rts"), "\\\\server\\share\\a.pafas"));
    }

    @Test
    void emfLoadsWhatFaseWroteAndFaseReadsWhatEmfSaved() throws Exception {
        var rts = Samples.random(7, 50);
        var file = Samples.write(folder.resolve("a.rts"), rts);
        Resource plain = new XMIResourceImpl(URI.createFileURI(file.toString()));
        plain.load(null);
        var loaded = plain.getContents().get(0);
        assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(loaded).getSeverity());
        assertTrue(EcoreUtil.equals(loaded, Samples.readModel(file)));

        plain.save(null);
        assertTrue(Files.readString(file).contains("xmi:version"));
        assertEquals(Samples.describe(rts), Samples.read(file));
    }

    @Test
    void anExcerptCanBeDrawnButNotAnalysed() throws Exception {
        var file = Samples.writeCell(folder.resolve("a.rts"));
        var excerpt = Samples.readModel(file);
        excerpt.getInitial().getTransitions().remove(1);
        excerpt.getInitial().setHiddenTransitions(1);
        excerpt.getInitial().setHighlight(Highlight.CYCLE);
        excerpt.getInitial().getTransitions().get(0).setHighlight(Highlight.PATH);
        excerpt.getStates().remove(2);
        excerpt.setExcerpt(true);
        excerpt.setCycleKind(CycleKind.BAD);
        var uri = URI.createFileURI(file.toString());
        var saved = new RtsResourceFactory().createResource(uri);
        saved.getContents().add(excerpt);
        saved.save(null);

        var loaded = new RtsResourceFactory().createResource(uri);
        loaded.load(null);
        assertTrue(EcoreUtil.equals(excerpt, loaded.getContents().get(0)));
        assertEquals(excerpt.getStates().get(2).getTerm(), ((State) loaded.getEObject("3")).getTerm());
        var refusal = assertThrows(InputException.class, () -> Samples.read(file));
        assertTrue(refusal.getMessage().contains("excerpt of a larger graph"), refusal.getMessage());
    }

    @Test
    void aGraphWithoutTheNeededTimeStepsIsNotHandedOut() {
        var file = folder.resolve("a.rts");
        Samples.write(file, Samples.header(GraphKind.REDUCED), Samples.cell(), state -> -1, RunContext.unwatched());
        var reduced = RtsFiles.read(file, RunContext.unwatched());
        assertEquals(4, reduced.rts(GraphKind.REDUCED).stateCount());
        var refusal = assertThrows(InputException.class, () -> reduced.rts(GraphKind.RTS));
        assertTrue(refusal.getMessage().endsWith("save Cell again with --graph rts"), refusal.getMessage());

        Samples.write(
                file, Samples.header(GraphKind.FULL_STEPS), Samples.loop("a"), state -> -1, RunContext.unwatched());
        var fullSteps = RtsFiles.read(file, RunContext.unwatched());
        assertTrue(fullSteps.covers(GraphKind.FULL_STEPS));
        assertFalse(fullSteps.covers(GraphKind.REDUCED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1", "windows-1252"})
    void readsAFileIndentedAgainByAnXmlTool(String encoding) throws Exception {
        var transformer = TransformerFactory.newDefaultInstance().newTransformer();
        transformer.setOutputProperty(OutputKeys.ENCODING, encoding);
        transformer.setOutputProperty(OutputKeys.INDENT, "yes");
        var original = Samples.writeCell(folder.resolve("a.rts"));
        var again = folder.resolve("again.rts");
        transformer.transform(new StreamSource(original.toFile()), new StreamResult(again.toFile()));
        assertEquals(Samples.describe(Samples.cell()), Samples.read(again));
    }

    @ParameterizedTest
    @MethodSource("resavings")
    void readsAFileSavedAgain(Function<String, byte[]> resaving) throws Exception {
        var file = Samples.writeCell(folder.resolve("a.rts"));
        var original = Files.readAllBytes(file);
        var changed = resaving.apply(Files.readString(file));
        assertFalse(Arrays.equals(original, changed));
        assertEquals(Samples.describe(Samples.cell()), Samples.read(Files.write(file, changed)));
    }

    static Stream<Named<Function<String, byte[]>>> resavings() {
        var xsi = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='a missing.ecore'";
        return Stream.of(
                encoded("\uFEFF", UTF_8),
                encoded("", UTF_16),
                encoded("\uFEFF", UTF_16LE),
                encoded("", UTF_16LE),
                encoded("", UTF_16BE),
                edited("CRLF", "\n", "\r\n"),
                edited("CR", "\n", "\r"),
                edited("one line", ">\\s+<", "><"),
                edited("no declaration", "<\\?.*\\?>", ""),
                edited("single quotes", "\"", "'"),
                edited("another prefix", "rts(?=[:=])", "ns0"),
                edited("default namespace", ":rts|rts:", ""),
                edited("comments", "</states>", "<!-- <a> --><?tool x?></states>"),
                edited("CDATA", "<urgent>in", "<urgent>\n  i<![CDATA[n]]>\n"),
                edited("end tags", "<(\\w+)([^<]*)/>", "<$1$2></$1>"),
                edited("attribute order", "(action=\"in\") (target=\"1\")", "$2 $1 kind=\"action\""),
                edited("schema hint", " process=", " " + xsi + " process="));
    }

    private static Named<Function<String, byte[]>> encoded(String mark, Charset charset) {
        return Named.of(charset + (mark.isEmpty() ? "" : " with a mark"), text -> (mark + text).getBytes(charset));
    }

    private static Named<Function<String, byte[]>> edited(String name, String pattern, String replacement) {
        return Named.of(name, text -> text.replaceAll(pattern, replacement).getBytes(UTF_8));
    }

    @Test
    void charactersThatXmlCannotHoldAreReplaced() {
        var file = Samples.write(folder.resolve("a.rts"), Samples.loop("a\u0001\uD800"));
        assertEquals(List.of("0 = a\uFFFD\uFFFD", "a\uFFFD\uFFFD -> 0"), Samples.read(file));
    }
}
