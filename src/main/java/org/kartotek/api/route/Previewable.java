package org.kartotek.api.route;

/** The answer to a write, or the list of rights that it would change. A route that returns one takes {@code preview}. */
public final class Previewable<T> extends Answer<T> {
    public Previewable(Answer<?> answerOrPreview) {
        super(answerOrPreview.response());
    }
}
