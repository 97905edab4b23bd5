package org.fase.analysis.engine.explicit.traces;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.fase.analysis.agreement.Engine;
import org.fase.analysis.generate.Models;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.graph.Delays;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.runtime.RunContext;

/** The layers compute every rp(n) in turn, so they check a formula at far more n than the reference can. */
@AddLifecycleHook(Seeded.class)
class CriticalLayersProperties {
    @Provide
    Arbitrary<Specification> models() {
        return Arbitraries.oneOf(Models.routes(), Models.routes(), Models.response());
    }

    @Property(tries = 60)
    void agreeWithTheFormulaWellBeyondItsLastCase(@ForAll("models") Specification model) {
        Formula formula =
                Engine.load(model).analyze("P", List.of(), List.of()).formula().orElseThrow();
        int last = 1_000
                + 3 * (int) formula.cases().get(formula.cases().size() - 1).from();
        var layers = new CriticalLayers(model.rts("P").toRts(), last, RunContext.unwatched());

        for (int n = 1; n <= last; n++) {
            int delay = layers.delay(n, Rts.INITIAL);
            Count expected = delay == Delays.INFINITE ? Count.INFINITE : Count.of(delay);
            assertEquals(expected, formula.valueAt(BigInteger.valueOf(n)), "n = " + n);
        }
    }
}
