package org.aftershock.python;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Objects;
import org.aftershock.api.Result;
import org.aftershock.contract.UserError;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * Answers calls, and draws a result's page only when it is asked for, since a page can cost more than its numbers. Python asks by
 * sending the call again. The last result is kept for that; an earlier one is computed anew, and must come out the same.
 */
final class Pages {
    private @Nullable String lastCall;
    private @Nullable Result last;

    Message answer(Message request, PythonWording wording, Progress progress) throws IOException {
        String expected = request.text("page_of");
        if (expected == null || last == null || !Objects.equals(lastCall, request.text("token"))) {
            last = null;
            CatalogCalls.Answer answer = new CatalogCalls(request, wording, progress).answer();
            Result result = answer.result();
            if (result == null) {
                return answer.reply();
            }
            String digest = digest(answer.reply());
            if (expected != null && !expected.equals(digest)) {
                throw new UserError(
                        "The files have changed since this result was made, so its page would show other numbers. Make the call again.");
            }
            last = result;
            lastCall = request.text("token");
            if (expected == null) {
                return answer.reply().with("digest", digest);
            }
        }
        progress.say("drawing the page");
        return Message.of("page", last.html(wording));
    }

    private static String digest(Message reply) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        reply.write(bytes);
        return DigestUtils.sha256Hex(bytes.toByteArray());
    }
}
