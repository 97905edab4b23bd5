package org.fase.analysis.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.runtime.RunContext;

/** Draws for the facade. The bundle that can draw builds on this one, so it is looked up when it is first needed. */
public interface SvgWriter {
    void writeChart(List<ResponsePerformance> results, Path file) throws IOException;

    String diagram(ProcessGraph graph, RunContext context);

    /** Looks the class up by name, as that works in OSGi and on a class path alike. */
    static SvgWriter installed() {
        try {
            return Class.forName("org.fase.presentation.SvgExport")
                    .asSubclass(SvgWriter.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException missing) {
            throw new InputException("writing .svg needs org.fase.presentation, which is not installed");
        }
    }
}
