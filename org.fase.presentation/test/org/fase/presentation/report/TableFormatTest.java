package org.fase.presentation.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.GraphSummary;
import org.fase.presentation.report.Table.Column;
import org.junit.jupiter.api.Test;

class TableFormatTest {
    private static final List<Formula> FORMULAS = List.of(
            new Formula(List.of(
                    new Formula.Case(1, Count.of(2), 1, Count.of(2), 2),
                    new Formula.Case(1, Count.INFINITE, 2, Count.INFINITE, 0))),
            new Formula(List.of(new Formula.Case(1, Count.INFINITE, 2, Count.of(2), 3))));

    private static final Table TABLE = new Table(
            List.of(
                    Column.text("process"),
                    Column.formula("rp(n)", FORMULAS.stream().map(Formula::mathText)),
                    Column.number("rp(1)")),
            List.of(
                    List.of("Two_way'", "2n for n <= 2; infinite for odd n", "-12"),
                    List.of("Q(1, 2)", "(3n + 1)/2", "infinite")));

    @Test
    void alignsText() {
        assertEquals("""
                process   rp(n)                                 rp(1)
                Two_way'  2n for n <= 2; infinite for odd n       -12
                Q(1, 2)   (3n + 1)/2                         infinite
                """, TableFormat.TEXT.write(TABLE));
    }

    @Test
    void setsOnlyNumbersAndFormulasAsMathematics() {
        assertEquals("""
                \\begin{tabular}{llr}
                \\hline
                process & rp(n) & rp(1) \\\\
                \\hline
                Two\\_way{'} & $2n$ for $n \\le 2; \\infty$ for odd $n$ & $-12$ \\\\
                Q(1, 2) & $(3n + 1)/2$ & $\\infty$ \\\\
                \\hline
                \\end{tabular}
                """, TableFormat.LATEX.write(TABLE));
    }

    @Test
    void namesStayTextInLatex() {
        assertEquals(
                "{[}\\textbackslash{}input\\{x\\} \\% \\$\\&\\#\\textasciicircum{}\\textbar{}  y \\\\",
                TableFormat.LATEX
                        .write(name("[\\input{x} % $&#^|\n\ny"))
                        .lines()
                        .toList()
                        .get(4));
    }

    @Test
    void namesStayTextInCsv() {
        assertEquals("name\n\"Q(1, \"\"a\"\")\"\n", TableFormat.CSV.write(name("Q(1, \"a\")")));
        assertEquals("name\n'=SUM(A1)\n", TableFormat.CSV.write(name("=SUM(A1)")));
        assertEquals("name\n'-n + 5\n", TableFormat.CSV.write(name("-n + 5")));
        assertEquals("name\n-5\n", TableFormat.CSV.write(name("-5")));
    }

    @Test
    void aSweepHasAColumnPerConstant() {
        var sizes = List.of(
                new GraphSummary(
                        "P", Map.of("N", 1L), Map.of(), new GraphSize(4, 7), Optional.empty(), EngineKind.EXPLICIT),
                new GraphSummary(
                        "P", Map.of("N", 2L), Map.of(), new GraphSize(9, 20), Optional.empty(), EngineKind.EXPLICIT));
        assertEquals(
                "N,process,states,transitions\n1,P,4,7\n2,P,9,20\n",
                TableFormat.CSV.write(new SizeReport(GraphKind.RTS, false).table(sizes)));
    }

    @Test
    void onlyCsvKeepsEmptyColumnsAndConstantsThatDoNotVary() {
        var table = new Table(
                List.of(Column.constant("N"), Column.constant("K"), Column.text("note"), Column.number("rp")),
                List.of(List.of("1", "7", "", "4"), List.of("2", "7", "", "4")));

        assertEquals("N,K,note,rp\n1,7,,4\n2,7,,4\n", TableFormat.CSV.write(table));
        assertEquals("N  rp\n1   4\n2   4\nwith K = 7\n", TableFormat.TEXT.write(table));
        assertEquals("""
                \\begin{tabular}{rr}
                \\hline
                N & rp \\\\
                \\hline
                $1$ & $4$ \\\\
                $2$ & $4$ \\\\
                \\hline
                \\multicolumn{2}{l}{with K $= 7$} \\\\
                \\end{tabular}
                """, TableFormat.LATEX.write(table));
    }

    private static Table name(String name) {
        return new Table(List.of(Column.text("name")), List.of(List.of(name)));
    }

    @Test
    void aSpreadsheetFindsNoDate() {
        assertEquals("name\n1 1/2\n", TableFormat.CSV.write(name("3/2")));
        assertEquals("name\n0 1/3\n", TableFormat.CSV.write(name("1/3")));
        assertEquals("name\n'March1\n", TableFormat.CSV.write(name("March1")));
        assertEquals("name\nMarket1\n", TableFormat.CSV.write(name("Market1")));
    }

    @Test
    void greekLettersAreMathematicsInLatex() {
        var greek = TableFormat.LATEX.write(name("Δά₁é"));
        assertTrue(greek.startsWith("\\begin{tabular}"), greek);
        assertTrue(
                greek.contains("\\ensuremath{\\mathrm{\\Delta}}\\ensuremath{\\acute{\\alpha}}\\ensuremath{{}_1}é"),
                greek);
    }

    @Test
    void otherScriptsFallBackToTheirCodesInLatex() {
        var cyrillic = TableFormat.LATEX.write(name("Ж"));
        assertTrue(cyrillic.startsWith("\\providecommand{\\faseletter}"), cyrillic);
        assertTrue(cyrillic.contains("\\faseletter{Ж}{0416}"), cyrillic);
    }
}
