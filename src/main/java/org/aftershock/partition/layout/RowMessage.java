package org.aftershock.partition.layout;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.aftershock.engine.Parts;

/** A message about some rows of the partition that sent it, or the answer that goes back to those rows. */
public record RowMessage<T>(int origin, int[] rows, T content) implements Serializable {
    /** Lets each partition answer the questions that it received, in order, and returns the answers to their origins. */
    public static <S, Q, A> Parts<List<RowMessage<A>>> answer(
            Parts<S> answerers,
            Parts<List<RowMessage<Q>>> questions,
            int origins,
            Parts.Step<S, Function<Q, A>> prepare) {
        Parts<List<RowMessage<A>>> answers = answerers.zip(questions, (part, answerer, asked) -> {
            if (asked.isEmpty()) {
                return List.of();
            }
            Function<Q, A> answer = prepare.apply(part, answerer);
            return asked.stream()
                    .map(question -> new RowMessage<>(question.origin, question.rows, answer.apply(question.content)))
                    .toList();
        });
        return answers.exchange(
                origins, (part, replies, outbox) -> replies.forEach(reply -> outbox.send(reply.origin, reply)));
    }
}
