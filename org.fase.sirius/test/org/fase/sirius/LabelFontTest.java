package org.fase.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.junit.jupiter.api.Test;

class LabelFontTest {
    @Test
    void takesOnlyAFontThatIsInstalled() {
        assertEquals("Arial", LabelFont.choose(Set.of("Arial", "Nimbus Sans")::contains, "Sans"));
        assertEquals("Liberation Sans", LabelFont.choose(Set.of("Liberation Sans", "DejaVu Sans")::contains, "Sans"));
        assertEquals("Sans", LabelFont.choose(Set.of("DejaVu Sans")::contains, "Sans"));
    }
}
