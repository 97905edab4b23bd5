package org.fase.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.Witness;
import org.fase.presentation.picture.Svg;
import org.fase.presentation.report.ComponentTable;
import org.fase.presentation.report.DetailLink;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.Finding.Detail;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.TableFormat;
import org.fase.presentation.timeline.RunPicture;
import picocli.CommandLine.Option;

/** A command whose results have witnesses, which it can list step by step and draw as a timeline. */
abstract class WitnessCommand<R> extends ResultCommand<R> {
    private static final int INDENT = 4;

    @Option(
            names = "--steps",
            order = SHARED - 2,
            description = "Show each witness step by step, with the state of each component.")
    boolean steps;

    @Option(
            names = "--timeline",
            order = SHARED - 1,
            paramLabel = "OUT.svg",
            description = "Draw a witness: that of the first result that fails, or else of the first that has one.")
    Path timeline;

    @Option(
            names = "--to-scale",
            negatable = true,
            order = SHARED - 1,
            description = "Draw the timeline as a Gantt chart. The default is to do so if the run has a long wait.")
    Boolean toScale;

    @Override
    void run() {
        if (timeline != null) {
            OutputFiles.requireSvg("--timeline", timeline);
        } else if (toScale != null) {
            throw new InputException("--to-scale says how to draw a timeline, so it needs --timeline OUT.svg");
        }
        super.run();
        if (timeline != null) {
            List<Finding> witnessed = allFindings().stream()
                    .filter(finding -> !runs(finding).isEmpty())
                    .toList();
            witnessed.stream()
                    .filter(finding -> finding.tone() == Tone.BAD)
                    .findFirst()
                    .or(() -> witnessed.stream().findFirst())
                    .ifPresentOrElse(
                            this::draw,
                            () -> messages()
                                    .line("warning: no result has a witness, so " + timeline + " was not written"));
        }
    }

    /** Which of the witnesses of a finding the timeline shows. */
    DetailLink.ToWitness toDraw(List<DetailLink.ToWitness> runs) {
        return runs.get(0);
    }

    @Override
    boolean wantsWitnesses() {
        return steps;
    }

    @Override
    final boolean showsRuns() {
        return steps || timeline != null;
    }

    @Override
    final String text(Finding finding) {
        StringBuilder text = new StringBuilder(finding.text());
        if (steps) {
            for (Detail detail : finding.details()) {
                detail.witness()
                        .ifPresent(witness -> text.append("\n  " + detail.title() + ":\n")
                                .append(TableFormat.TEXT
                                        .write(ComponentTable.of(witness))
                                        .indent(INDENT)));
            }
        }
        return text.toString();
    }

    final JsonObject witnessJson(Witness witness) {
        return Json.witness(witness, steps);
    }

    private void draw(Finding finding) {
        DetailLink.ToWitness run = toDraw(runs(finding));
        String title = finding.titleOf(run);
        boolean scaled = toScale == null ? RunPicture.suitsScale(run.witness()) : toScale;
        try {
            Svg.write(
                    timeline,
                    RunPicture.of(title, run.witness(), run.requests()::contains, run.responses()::contains, scaled)
                            .figure());
        } catch (IOException failure) {
            throw new InputException(failure.getMessage());
        }
        messages().line("Wrote " + timeline + ": " + title);
    }

    private static List<DetailLink.ToWitness> runs(Finding finding) {
        return finding.details().stream()
                .flatMap(detail -> detail.run().stream())
                .toList();
    }
}
