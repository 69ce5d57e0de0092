package kerf.runner.process;

import java.util.concurrent.atomic.AtomicInteger;
import kerf.Cancellation;

/** What Ctrl-C and SIGTERM act on: it cancels every search, and knows whether an answer is worth waiting for. */
public final class Interruption {
    /** Shared by every search of the process. */
    public final Cancellation cancellation = new Cancellation();

    private final AtomicInteger answersUnderWay = new AtomicInteger();

    /** Marks the start of a search, whose best answer an interruption lets through. */
    public void beginAnswer() {
        answersUnderWay.incrementAndGet();
    }

    /** Marks that the search's answer is out. */
    public void endAnswer() {
        answersUnderWay.decrementAndGet();
    }

    boolean isAnswerUnderWay() {
        return answersUnderWay.get() > 0;
    }
}
