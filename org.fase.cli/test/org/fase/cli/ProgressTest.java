package org.fase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static final String LINE = "Exploring Pipe: 1,500 states (1 s)";

    @Test
    void aTerminalSeesLongWorkNowAndThenAndTheLineGoesBeforeAMessage() {
        assertEquals("\r" + LINE + "\r" + " ".repeat(LINE.length()) + "\rdone\n", shown(true, 10, 1500, 1510));
    }

    @Test
    void shortWorkShowsNothing() {
        assertEquals("done\n", shown(true, 10, 900));
    }

    @Test
    void aLogFileGetsNoProgress() {
        assertEquals("done\n", shown(false, 10, 1500));
    }

    /** Reports one state for each millisecond. */
    private static String shown(boolean isTerminal, long... milliseconds) {
        var stream = new ByteArrayOutputStream();
        var messages = new Messages(stream, UTF_8, isTerminal);
        var clock = new AtomicLong();
        var progress = new Progress(messages, clock::get);
        for (long time : milliseconds) {
            clock.set(Duration.ofMillis(time).toNanos());
            progress.progress("Exploring Pipe", time, "states");
        }
        messages.line("done");
        return stream.toString(UTF_8);
    }
}
