package org.fase.dsl.ui.wizards;

/** The models with which a new file can start. Each can be analysed at once. */
enum Starter {
    SERVER("A &server, written as a PAFAS process", """
            // A server that answers each request (in) with a response (out).
            // Right-click its name and choose FASE > Analyze Performance.
            Server = (in.work.out.Server) / {work};
            """),
    ALGORITHM("A lock, written as an al&gorithm with shared variables", """
            // Peterson's lock for two processes. Each read and each write of a shared variable is one step.
            algorithm Lock {
              shared flag[0..1] : bool;
              shared turn : 0..1;

              process P(i : 0..1) {
                loop {
                  try(i)<*>; // may never happen
                  flag[i] := true;
                  turn := 1 - i;
                  await !flag[1 - i] || turn == i;
                  enter(i);
                  leave(i);
                  flag[i] := false;
                }
              }
            }

            count inside = enter(*) - leave(*);
            count waiting(i) = try(i) - enter(i);

            assert "mutual exclusion": Lock always inside <= 1;
            assert "longest wait": Lock leaves waiting(0) > 0;
            """);

    private final String label;
    private final String text;

    Starter(String label, String text) {
        this.label = label;
        this.text = text;
    }

    String label() {
        return label;
    }

    String text() {
        return text;
    }
}
