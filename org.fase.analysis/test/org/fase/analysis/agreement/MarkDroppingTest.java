package org.fase.analysis.agreement;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.fase.analysis.reference.Bisimilarity;
import org.fase.analysis.reference.Graph;
import org.fase.analysis.reference.Specification;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In each model a time step passes while the right operand waits for m, and then its partner arrives. */
class MarkDroppingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "P = go.m ||{m} m<3>",
                "P = go.m ||{m} (m<3> + n<2>)",
                "P = go.m<0> ||{m} m",
                "P = go.(_{m} |> stop) ||{m} m",
                "P = go._m ||{m, stop} ({m} |> stop)",
                "P = C(0) ||{m} m.m; C(n) = go._m.C(n + 1)",
                "P = C(0) ||{m} m.m; C(n) = go.D(n); D(n) = m<n % 2>.C(n + 1)",
                "P = C(0) ||{m, up} (m.m + up); C(n) = go.D(n); D(n) = _{m} |> up.C(n + 1)",
                "P = C(0) ||{m} m.m; C(n) = go.D(n); D(n) = (_x.C(n + 1))[x -> m]",
                "P = (C(0) ||| nil)[x -> m] ||{m} m.m; C(n) = go._x.C(n + 1)"
            })
    void marksThatMatterAreKept(String text) {
        var model = new Specification(text + ";");
        assertTrue(Bisimilarity.holds(model.rts("P"), Graph.of(Engine.analysed(model))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P = go.m<3> ||{m} m",
                "P = go.({m} |> stop) ||{m} m",
                "P = go.m ||{m, stop} ({m} |> stop)",
                "P = C(0) ||{m} m.m; C(n) = _log.go.m.C(n + 1)"
            })
    void marksThatCannotMatterAreDropped(String text) {
        var model = new Specification(text + ";");
        var analysed = Engine.analysed(model);
        assertTrue(Bisimilarity.holds(model.rts("P"), Graph.of(analysed)));
        assertTrue(analysed.stateCount() < model.rts("P").size().states());
    }
}
