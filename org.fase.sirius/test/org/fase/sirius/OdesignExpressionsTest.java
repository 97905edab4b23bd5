package org.fase.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fase.analysis.rts.RtsPackage;
import org.fase.presentation.picture.Ink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OdesignExpressionsTest {
    static String odesign() throws IOException {
        return Files.readString(Path.of("description/rts.odesign"));
    }

    @Test
    void everyExpressionFitsTheModelAndTheServices() throws Exception {
        assertEquals(List.of(), OdesignCheck.faults(odesign()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            feature:states | feature:state | feature:state cannot be evaluated on TransitionSystem
            feature:states | feature:constants | feature:constants gives Constant as semanticCandidatesExpression
            feature:target | feature:action | feature:action gives String as targetFinderExpression
            service:taus | service:tau | service:tau cannot be evaluated on TransitionSystem
            service:tooltip | service:stateLabel | unused service tooltip
            service:stateLabel | service:transitionLabel | service:transitionLabel cannot be evaluated on State
            service:isBad | service:tooltip | service:tooltip cannot be evaluated on Transition
            service:lineWidth | aql:3 | aql:3 cannot be evaluated on Transition
            rts::State | rts::Stat | unknown class rts::Stat
            sirius.RtsServices | sirius.Services | unknown service class org.fase.sirius.Services
            sourceFinderExpression | sourceFinder | Action has no source finder
            """)
    void theCheckFindsMistakes(String right, String wrong, String fault) throws Exception {
        var faults = OdesignCheck.faults(odesign().replace(right, wrong));
        assertTrue(faults.contains(fault), faults.toString());
    }

    @Test
    void namesTheViewpointAndTheModelThatTheCodeUses() throws IOException {
        assertTrue(odesign().contains("<ownedViewpoints name=\"" + SiriusRenderer.VIEWPOINT + "\""));
        assertTrue(odesign().contains("<nodeMappings name=\"" + Arrangement.START_MAPPING + "\""));
        assertTrue(odesign().contains("<metamodel href=\"" + RtsPackage.eNS_URI + "#/\""));
    }

    @Test
    void hasTheColoursOfTheBuiltInView() throws IOException {
        var odesign = odesign().replaceAll("\\s+", " ");
        var inks = Map.of("Ink", Ink.TEXT, "Paper", Ink.PAPER, "Catastrophic", Ink.RED, "Bad", Ink.BLUE);
        inks.forEach((name, ink) -> {
            int rgb = ink.rgb(false);
            var entry = "name=\"%s\" red=\"%d\" green=\"%d\" blue=\"%d\""
                    .formatted(name, rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
            assertTrue(odesign.contains(entry), entry);
        });
    }
}
