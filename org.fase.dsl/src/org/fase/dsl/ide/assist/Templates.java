package org.fase.dsl.ide.assist;

import java.util.List;

/** The forms offered with places to fill in. */
final class Templates {
    /** The keyword stands for the place in the grammar where the form fits. */
    record Template(String keyword, Proposal proposal) {}

    static final List<Template> ALL = List.of(
            form("const", "const", "an integer constant", "const ${N} = ${3};"),
            form("const", "const", "a function", "const ${next}(${i}) = (${i} + 1) % ${3};"),
            form("const", "const", "a list", "const ${Cost} = [${3}, ${1}, ${2}];"),
            form("const", "set", "a named set of actions", "set ${Name} = {${a}, ${b}};"),
            form("const", "import", "another file's declarations", "import \"${cursor}\";"),
            form("assert", "assert", "a claim to verify", "assert ${P} ${cursor};"),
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
            form("par", "par", "each with its own actions", "par(${i} : ${0}..${N}) sharing {${a}(${i})} ${P}"),
            form("sharing", "sharing", "each operand's own actions", "sharing {${a}} ${P}"),
            form("if", "{", "a read, which changes nothing", "{${a}} |> ${P}"),
            form(Expectation.TIME_BOUND, "<", "wait at most so long", "<${2}>"),
            form(Expectation.TIME_BOUND, "<", "may wait for ever", "<*>"),
            form("deadlock", "deadlock", "every state has a move", "deadlock free"),
            form("never", "never", "these actions cannot occur", "never {${a}}"),
            form("implements", "implements", "has only traces of Q", "implements ${Q}"),
            form("answers", "answers", "finds the worst latency", "answers ${request} with ${response}"),
            form("answers", "answers", "bounds the worst latency", "answers ${request} with ${response} within ${D}"),
            form("faster", "faster", "the efficiency preorder", "faster than ${Q}"),
            form("passes", "passes", "a timed test", "passes ${O} within ${D}"),
            form("takes", "takes", "bounds the time for n requests", "takes at most ${2} * n + ${1}"),
            form("|||", "||", "synchronise on a set", "||{${a}} ${Q}"),
            form("|||", "|||", "interleave", "||| ${Q}"),
            form(Expectation.RELABELLING, "[", "relabel", "[${a} -> ${b}]"),
            form(Expectation.RELABELLING, "[", "relabel a family", "[${a}(${d} : ${0}..${N}) -> ${b}(${d})]"),
            form(Expectation.RELABELLING, "/", "hide", "/ {${a}}"));

    private Templates() {}

    private static Template form(String keyword, String name, String note, String pattern) {
        String label = pattern.replace("${cursor}", "…").replaceAll("\\$\\{(\\w+)}", "$1");
        return new Template(keyword, Proposal.text(name, label, note, pattern));
    }

    private static Template named(String name, String note, String pattern) {
        return new Template("const", Proposal.text(name, name, note, pattern));
    }
}
