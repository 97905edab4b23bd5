package org.fase.analysis.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class LabelTest {
    @Test
    void aLabelFromTextEqualsTheOneFromData() {
        var write = ActionName.of("write", -3, Long.MAX_VALUE);
        var read = Label.visible("write(-3,9223372036854775807)");
        assertEquals(Label.performing(write), read);
        assertEquals("write", read.actionName().name());
        assertArrayEquals(
                new long[] {-3, Long.MAX_VALUE}, read.actionName().indices().toArray());
        assertEquals(Label.hiding(write), Label.hidden(write.toString()));
    }

    @Test
    void anyOtherTextIsANameAndPrintsAsItWasGiven() {
        for (var text :
                List.of("a(", "a()", "a(x)", "a(1,)", "a(01)", "a(+1)", "a(1)b", "a(99999999999999999999)", ")")) {
            var action = Label.visible(text).actionName();
            assertEquals(text, action.name());
            assertEquals(0, action.indexCount());
            assertEquals(text, action.toString());
        }
    }

    @Test
    void urgentActionsAreSortedAsTextAndCountOnce() {
        var step = Label.refusingAllBut(List.of(ActionName.of("a", 2), ActionName.of("a", 10), ActionName.of("a", 2)));
        assertEquals(List.of("a(10)", "a(2)"), step.urgent());
        assertEquals(Label.timeStep(List.of("a(2)", "a(10)")), step);
        assertEquals("1-{a(10),a(2)}", step.toString());
    }
}
