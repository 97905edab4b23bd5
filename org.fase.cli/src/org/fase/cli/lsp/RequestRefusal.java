package org.fase.cli.lsp;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Why a request was not carried out, in words that the editor shows. */
final class RequestRefusal extends ResponseErrorException {
    private static final long serialVersionUID = 1L;

    RequestRefusal(String reason) {
        super(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }
}
