package org.fase.analysis.semantics.term;

/** A function with a case for every kind of term, so that the compiler finds the places that a new one must reach. */
interface OperatorVisitor<R> {
    R nil();

    R prefix(Prefix prefix);

    R read(ReadPrefix read);

    R choice(Choice choice);

    R parallel(Parallel parallel);

    R relabelled(Relabelled relabelled);

    R recursion(Recursion recursion);

    R variable(Variable variable);

    R call(Call call);

    R error(UnfoldingError error);
}
