package org.fase.presentation.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RpChartTest {
    @ParameterizedTest
    @ValueSource(longs = {2, 3, 4, 5, 100, 999})
    void pipeOvertakesBuffWhereTheCorollarySays(long size) {
        var chart = RpChart.of(List.of(line("Fifo", 2, 0), line("Pipe", 2, size + 1), line("Buff", 4, 0)));
        long first = (size + 1) / 2 + 1;
        assertEquals(
                "[Pipe overtakes Buff "
                        + (size % 2 == 1 ? "after n = " + (first - 1) : "between n = " + (first - 1) + " and " + first)
                        + "]",
                chart.crossovers().toString());
        assertEquals((size + 1) / 2.0, chart.crossovers().get(0).at(), 1e-9);
        assertTrue(chart.plot().last() > first);
    }

    @Test
    void linesThatOnlyTouchDoNotCross() {
        assertEquals(
                List.of(),
                RpChart.of(List.of(line("Pipe", 2, 2), line("Buff", 4, 0))).crossovers());
    }

    @Test
    void aCrossoverBeyondTheChartIsAnnounced() {
        var chart = RpChart.of(List.of(line("Late", 1, 1_000_000), line("Steep", 2, 0)));
        assertEquals(
                List.of("Lines may change course or cross after n = 10,000."),
                chart.plot().notes());
    }

    @Test
    void linesThatCrossForEverSaySo() {
        var zigzag = result("Zigzag", Map.of(), List.of(endless(1, 2, Count.of(1), 4), endless(2, 2, Count.of(5), 4)));
        var chart = RpChart.of(List.of(zigzag, line("Even", 2, 0)));
        assertEquals(
                List.of(2L, 3L, 4L, 5L),
                chart.crossovers().stream().map(Crossover::after).toList());
        assertEquals(List.of("Later crossovers are not marked."), chart.plot().notes());
    }

    @Test
    void infiniteValuesStandAboveTheScaleAndNoLineBridgesThem() {
        var hoard = result("Hoard", Map.of(), List.of(endless(1, 2, Count.INFINITE, 0), endless(2, 2, Count.of(4), 4)));
        var picture = RpChart.of(List.of(hoard)).picture(700, 300);
        var infinite = marker(picture, "Hoard: rp(3) = infinite").bounds().centre();
        var highest = marker(picture, "Hoard: rp(8) = 16").bounds().centre();
        assertTrue(infinite.y() < highest.y() - 10);
        assertEquals(Optional.of("Hoard: rp(3) = infinite"), picture.tooltipAt(infinite.x(), infinite.y()));
        assertFalse(picture.shapes().stream()
                .anyMatch(shape -> shape instanceof Shape.Line line
                        && line.pen().ink() == Ink.BLUE
                        && line.bounds().x() < highest.x()));
    }

    @Test
    void withoutAFormulaOnlyComputedValuesAreDrawn() {
        var chart = RpChart.of(List.of(result("Hard", Map.of(), null, 1, 2, 5)));
        assertEquals(
                List.of("Hard: rp(1) = 1", "Hard: rp(2) = 2", "Hard: rp(5) = 5"),
                groups(chart.picture(700, 300))
                        .map(Shape.Group::tooltip)
                        .filter(text -> text.contains("rp("))
                        .toList());
    }

    @Test
    void aLoneLargeNDoesNotStretchTheChart() {
        var cases = List.of(endless(1, 1, Count.of(1), 1));
        assertEquals(
                10,
                RpChart.of(List.of(result("P", Map.of(), cases, 1, 2, 5, 10, 100)))
                        .plot()
                        .last());
        assertEquals(
                100,
                RpChart.of(List.of(result("P", Map.of(), cases, 25, 50, 100)))
                        .plot()
                        .last());
    }

    @Test
    void aSweepNamesOnlyTheConstantsThatDiffer(@TempDir Path folder) throws IOException {
        var cases = List.of(endless(1, 1, Count.of(2), 2));
        var file = folder.resolve("chart.svg");
        ChartExport.writeSvg(
                file,
                List.of(
                        result("P", Map.of("N", 1L, "K", 7L), List.of(endless(1, 1, Count.of(3), 3))),
                        result("P", Map.of("N", 2L, "K", 7L), cases)));
        var svg = Files.readString(file);
        assertTrue(svg.contains(">P (N = 2): 2n<") && svg.contains(">with K = 7<"), svg);
    }

    @Test
    void equalLinesAreMerged() {
        assertEquals(
                List.of("Fifo (N = 1..3)", "Pipe (N = 1)", "Buff (N = 1..3)", "Pipe (N = 2)", "Pipe (N = 3)"),
                names(RpChart.of(buffers(3))));
    }

    @Test
    void aMergedLineClaimsOnlyItsOwnCombinations() {
        var cases = List.of(endless(1, 1, Count.of(2), 2));
        var chart = RpChart.of(List.of(
                result("P", new TreeMap<>(Map.of("K", 1L, "N", 2L)), cases),
                result("P", new TreeMap<>(Map.of("K", 2L, "N", 1L)), cases)));

        assertEquals(List.of("P (K = 1, N = 2), P (K = 2, N = 1)"), names(chart));
    }

    @Test
    void aLongSweepIsPlottedOverItsConstant() {
        var chart = RpChart.of(buffers(7));

        assertEquals(List.of("Fifo", "Pipe", "Buff"), names(chart));
        assertEquals("rp(3), in time steps", chart.plot().verticalTitle());
        assertEquals("[Buff overtakes Pipe after N = 5]", chart.crossovers().toString());
        marker(chart.picture(700, 300), "Pipe: at N = 7, rp(3) = 14");
    }

    @Test
    void theSweepOfOneProcessHasALineForSeveralN() {
        var pipes = buffers(7).stream()
                .filter(result -> result.process().equals("Pipe"))
                .toList();

        assertEquals(List.of("Pipe, n = 1", "Pipe, n = 2", "Pipe, n = 3", "Pipe, n = 5"), names(RpChart.of(pipes)));
    }

    private static List<String> names(RpChart chart) {
        return chart.plot().series().stream().map(Series::name).toList();
    }

    /** The paper's formulas for each N up to that. */
    private static List<ResponsePerformance> buffers(long last) {
        var results = new ArrayList<ResponsePerformance>();
        for (long size = 1; size <= last; size++) {
            for (var line : List.of(line("Fifo", 2, 0), line("Pipe", 2, size + 1), line("Buff", 4, 0))) {
                var formula = line.formula().orElseThrow();
                results.add(result(line.process(), Map.of("N", size), formula.cases(), 1, 2, 3, 4, 5));
            }
        }
        return results;
    }

    @Test
    void anEmptyChartInNoRoomStillHasItsAxes() {
        assertTrue(RpChart.of(List.of()).picture(0, 0).shapes().stream().anyMatch(Shape.Line.class::isInstance));
    }

    private static Stream<Shape.Group> groups(Picture picture) {
        return picture.shapes().stream().filter(Shape.Group.class::isInstance).map(Shape.Group.class::cast);
    }

    private static Shape marker(Picture picture, String tooltip) {
        return groups(picture)
                .filter(group -> group.tooltip().equals(tooltip))
                .findFirst()
                .orElseThrow();
    }

    private static Formula.Case endless(long from, int step, Count first, long increment) {
        return new Formula.Case(from, Count.INFINITE, step, first, increment);
    }

    private static ResponsePerformance line(String name, long slope, long offset) {
        return result(name, Map.of(), List.of(endless(1, 1, Count.of(slope + offset), slope)));
    }

    /** Without cases there is no formula, and the values that were asked for are rp(n) = n. */
    private static ResponsePerformance result(
            String name, Map<String, Long> constants, List<Formula.Case> cases, long... asked) {
        var values = new TreeMap<BigInteger, Count>();
        for (long n : asked) {
            var requests = BigInteger.valueOf(n);
            values.put(requests, cases == null ? Count.of(n) : new Formula(cases).valueAt(requests));
        }
        return new ResponsePerformance(
                name,
                constants,
                new GraphSize(1, 1),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.ofNullable(cases).map(Formula::new),
                values,
                new TreeMap<>(),
                List.of());
    }
}
