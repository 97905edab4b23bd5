package org.fase.dsl;

/** A one-line algorithm in which to try statements. */
public final class Algorithms {
    private Algorithms() {}

    /** The statements end the process P(i). What stands before them uses every name, so that none gets a warning. */
    public static String around(String statements) {
        return "const N = 2; const L = [0, 1]; algorithm A { shared x : 0..2; shared f : bool; shared a[0..1] : 0..2;"
                + " channel c[0..1] : (0..2, bool) holds 1; process P(i : 0..1) { var v : 0..2; var b : bool;"
                + " var w[0..1] : 0..2; send c[i](x + a[v] + w[0], f && b); receive c[i](v, b); " + statements + " } }";
    }
}
