package org.fase.dsl.load;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.SourceText;

/** A problem as an entry in a resource's list of errors. */
final class ProblemDiagnostic extends AbstractDiagnostic {
    private final ModelProblem problem;
    private final XtextResource resource;
    private final Position end;

    ProblemDiagnostic(ModelProblem problem, XtextResource resource) {
        this.problem = problem;
        this.resource = resource;
        this.end = SourceText.of(resource.getContents().get(0)).position(getOffset() + getLength(), 0);
    }

    /** All that Xtext would take from the node is overridden, since a problem need not cover exactly one. */
    @Override
    protected INode getNode() {
        return resource.getParseResult().getRootNode();
    }

    @Override
    public URI getUriToProblem() {
        return EcoreUtil.getURI(resource.getContents().get(0));
    }

    @Override
    public String getMessage() {
        return problem.message();
    }

    @Override
    public String getCode() {
        return problem.code();
    }

    @Override
    public String[] getData() {
        return problem.data().toArray(String[]::new);
    }

    @Override
    public int getOffset() {
        return problem.position().offset();
    }

    @Override
    public int getLength() {
        return problem.position().length();
    }

    @Override
    public int getLine() {
        return problem.position().line();
    }

    @Override
    public int getColumn() {
        return problem.position().column();
    }

    @Override
    public int getLineEnd() {
        return end.line();
    }

    @Override
    public int getColumnEnd() {
        return end.column();
    }
}
