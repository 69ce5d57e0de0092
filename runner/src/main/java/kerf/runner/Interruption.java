package kerf.runner;

import java.util.concurrent.atomic.AtomicInteger;
import kerf.Cancellation;

/** What Ctrl-C and SIGTERM act on: it cancels every search, and knows whether an answer is worth waiting for. */
final class Interruption {
    final Cancellation cancellation = new Cancellation();
    private final AtomicInteger answersUnderWay = new AtomicInteger();

    /** Marks the start of a search, whose best answer an interruption lets through. */
    void beginAnswer() {
        answersUnderWay.incrementAndGet();
    }

    void endAnswer() {
        answersUnderWay.decrementAndGet();
    }

    boolean isAnswerUnderWay() {
        return answersUnderWay.get() > 0;
    }
}
