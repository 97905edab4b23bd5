package org.fase.analysis.examples;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.result.Comparison;
import org.fase.analysis.result.RequestSet;
import org.fase.analysis.result.ResponsePerformance;

public final class BufferStudy {
    public static void main(String[] arguments) {
        Model model = Fase.load(Path.of(arguments[0])).withConstants(Map.of("N", 5L));

        BigInteger n = BigInteger.valueOf(1_000_000);
        ResponsePerformance pipe = model.analyze("Pipe", List.of(n), List.of());
        System.out.println("rp(n) = " + pipe.formula().orElseThrow());
        System.out.println("rp(" + n + ") = " + pipe.values().get(n));

        for (Comparison pair : model.compare(List.of("Buff", "Pipe"))) {
            RequestSet requests = pair.noSlowerFor().orElseThrow();
            System.out.println(pair.left() + " is no slower for n in " + requests);
        }

        model.worstPaths("Fifo", 2, path -> {
            System.out.println(path);
            return true;
        });
    }
}
