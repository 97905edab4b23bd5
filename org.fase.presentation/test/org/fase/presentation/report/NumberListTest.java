package org.fase.presentation.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.control.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberListTest {
    @Test
    void readsRangesListsAndPowers() {
        assertEquals(
                "[-1, 0, 1, 2, 1" + "0".repeat(30) + "]",
                NumberList.parse(" 10^30, -1 .. 2,\u00a01").toString());
    }

    @Test
    void readsWhatNoShellChanges() {
        assertEquals(
                "[-300, 1000, 25000, 1000000]",
                NumberList.parse("1e6,1_000_000,25E3,1_000,-3e2").toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|found nothing",
                "1,,2|found '1,,2'",
                "1..|found '1..'",
                "x|found 'x'",
                "1__0|found '1__0'",
                "1e-3|found '1e-3'",
                "1e99999999999|too large",
                "5..3|is empty",
                "0..3|at least 1, not 0",
                "1..10^30|more than 100,000 values",
                "9^99999999999|too large"
            })
    void saysWhatIsWrong(String text, String cause) {
        var message = assertThrows(InputException.class, () -> NumberList.requests(text))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void sweepsTheFirstConstantSlowest() {
        var overrides = new LinkedHashMap<String, String>();
        overrides.put("N", "2,1");
        overrides.put("K", "7..8");
        assertEquals(
                "[{N=1, K=7}, {N=1, K=8}, {N=2, K=7}, {N=2, K=8}]",
                Sweep.valuations(overrides).toString());
        assertEquals(List.of(Map.of()), Sweep.valuations(Map.of()));
    }

    @Test
    void refusesSweepsThatCannotEnd() {
        assertThrows(InputException.class, () -> Sweep.valuations(Map.of("N", "1..1000", "K", "1..1000")));
        assertThrows(InputException.class, () -> Sweep.valuations(Map.of("N", "10^19")));
    }
}
