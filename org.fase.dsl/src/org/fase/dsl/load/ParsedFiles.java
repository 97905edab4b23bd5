package org.fase.dsl.load;

import java.nio.file.Path;
import org.fase.dsl.load.SourceReader.Refusal;
import org.fase.dsl.parser.ParsedText;
import org.fase.dsl.problem.ModelProblems;

/** Where an {@link ImportWalk} gets its files: straight from the disk, or from Xtext's set of resources. */
interface ParsedFiles {
    /** Adds the file's syntax errors to the problems. */
    ParsedText open(Path file, boolean imported, ModelProblems problems) throws Refusal;

    /** Stands in for a root that cannot be read. */
    ParsedText empty(Path root);
}
