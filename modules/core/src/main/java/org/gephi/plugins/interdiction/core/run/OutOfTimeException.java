package org.gephi.plugins.interdiction.core.run;

/** A run was stopped, or would have been, before it had any answer at all. */
public final class OutOfTimeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OutOfTimeException(String unfinished) {
        super(unfinished);
    }
}
