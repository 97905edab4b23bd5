package org.fase.dsl.ide.assist;

import java.util.List;

/** The forms offered with places to fill in. */
final class Templates {
    /** The keyword stands for the place in the grammar where the form fits. */
    record Template(String keyword, Proposal proposal) {}

    static final List<Template> ALL = List.of(
            form("const", "const", "an integer constant", "const ${N} = ${3};"),
            form("const", "set", "a named set of actions", "set ${Name} = {${a}, ${b}};"),
            form("const", "import", "another file's declarations", "import \"${cursor}\";"),
            named("process", "a definition", "${Name} = ${a}.${Name};"),
            named("server", "a response process", "${Server} = in.out.${Server};"),
            named(
                    "queue",
                    "a definition that counts",
                    "${Queue}(${i}) = if (${i} < ${2}) in.${Queue}(${i} + 1)\n    + if (${i} > 0) out.${Queue}(${i} - 1);"),
            named("observer", "a timed test's user", "${User} = _in._out._omega;"),
            form("if", "if", "a guarded process", "if (${condition}) ${P}"),
            form("if", "if", "one of two processes", "if (${condition}) ${P} else ${Q}"),
            form("rec", "rec", "recursion", "rec ${X}. ${a}.${X}"),
            form("sum", "sum", "indexed choice", "sum(${i} : ${0}..${N}) ${P}"),
            form("par", "par", "indexed parallel", "par(${i} : ${0}..${N}) ${P}"),
            form("par", "par", "synchronised on a set", "par{${a}}(${i} : ${0}..${N}) ${P}"),
            form("|||", "||", "synchronise on a set", "||{${a}} ${Q}"),
            form("|||", "|||", "interleave", "||| ${Q}"),
            form("[", "[", "relabel", "[${a} -> ${b}]"),
            form("[", "/", "hide", "/ {${a}}"));

    private Templates() {}

    private static Template form(String keyword, String name, String note, String pattern) {
        String label = pattern.replace("${cursor}", "…").replaceAll("\\$\\{(\\w+)}", "$1");
        return new Template(keyword, Proposal.text(name, label, note, pattern));
    }

    private static Template named(String name, String note, String pattern) {
        return new Template("const", Proposal.text(name, name, note, pattern));
    }
}
