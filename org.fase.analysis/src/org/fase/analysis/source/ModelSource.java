package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Problem;
import org.fase.analysis.runtime.RunContext;

/** A loaded file that defines processes: a .pafas file with values for its constants, or a saved graph. Immutable. */
public sealed interface ModelSource permits PafasSource, SavedSource {
    Path file();

    /** The absolute paths of the file and its imports. */
    Set<Path> files();

    /** The .pafas file that defines the processes, if it is known. */
    Optional<Path> origin();

    /** The fullest kind of graph that its processes have. */
    GraphKind kind();

    List<Problem> warnings();

    Map<String, Long> constants();

    ModelSource withConstants(Map<String, Long> values);

    /** The processes without parameters: the file's own, and then the imported ones. */
    List<String> processes();

    /** The file's own processes without parameters; if asked, only those that no other definition uses. */
    List<String> ownProcesses(boolean unusedOnly);

    /** The process that the user names with that text. */
    ProcessSource process(String text);

    /** The action prefixes in the text of that process and of the definitions that it leads to. */
    List<WrittenPrefix> prefixes(String process);

    /** The paper's {@code P || O}. */
    ProcessSource observed(String process, String observer);

    /**
     * A .pafas file without algorithms that answers as that one does.
     *
     * @param search visits all states of the algorithm, should the text depend on which values its runs reach
     */
    String translate(String algorithm, Runnable search, RunContext context);

    /** The assertions of the file itself, in their order. */
    List<WrittenClaim> claims();

    /** The assertion that the user states with that text. */
    WrittenClaim claim(String text);
}
